import { DEFAULT_FILE_LIMITS } from "../../world/files/file-tree.ts";
import { asksToGenerate } from "../../world/generation/new-world.ts";
import type { World } from "../../world/index.ts";
import { openLibrary } from "../../world/library/library.ts";
import type { Pass, PassSetting } from "../check-once.ts";
import type { Coverage } from "../running/coverage.ts";
import { checkGeneration, type Generation } from "./generation-pass.ts";
import { doubtSecondLandmarks } from "./landmarks.ts";
import { findHooksInModmain, touchesGeneration } from "./mod-files.ts";
import { KnownPrefabs } from "./placed-prefabs.ts";
import { SecondTries } from "./second-tries.ts";

const FLAT = { generate: undefined, preset: undefined, worldgenOverride: undefined };

/** Generates the worlds that the mods have a hand in, and runs `check` in the world where it belongs. */
export async function withRealWorlds(
  given: PassSetting,
  coverage: Coverage,
  check: (setting: PassSetting) => Promise<Pass>,
): Promise<Pass> {
  const { options, sources } = given;
  // A saved world is never generated again.
  if (options.save !== undefined || options.worldText !== undefined) return check(given);
  const library = openLibrary(options, { ...DEFAULT_FILE_LIMITS, ...options.limits });
  const hasGame = library.kind === "game";
  const makers = sources.filter((source) =>
    touchesGeneration(source, (script) => hasGame && library.scripts.has(script)),
  );
  const generates = hasGame && (makers.length > 0 || asksToGenerate(options));
  const generation: Generation = generates ? checkGeneration(given, makers) : { findings: [], trials: 0, worlds: [] };
  for (const finding of generation.findings) given.onFinding?.(finding);

  let known: KnownPrefabs | undefined;
  const onStarted = (world: World) => {
    if (generates) known = new KnownPrefabs(world);
  };
  const setting = {
    ...given,
    onStarted,
    options: { ...options, ...FLAT, thinned: true, worldText: generation.home?.text },
  };
  const tries = new SecondTries(setting, coverage, library, await check(setting));
  if (!generation.home) {
    const text = generation.worlds.find(({ location, isDefault }) => location === "forest" && isDefault)?.text;
    const canGenerate = hasGame && !generation.findings.some(({ severity }) => severity === "error");
    await tries.inForest(
      text !== undefined ? { worldText: text } : canGenerate ? { generate: "forest" } : undefined,
      check,
    );
  }
  tries.onBoat();
  // A mod that failed to load lacks prefabs for that reason.
  if (known && tries.outcome.mods.every(({ loaded }) => loaded)) {
    for (const world of generation.worlds) if (known.areOfModsIn(world)) tries.load(world.text, world.what);
    for (const world of [generation.home ?? [], generation.worlds].flat())
      generation.findings.push(...known.findUnknownIn(world));
  }

  const { outcome } = tries;
  if (generation.home && known)
    outcome.findings = doubtSecondLandmarks(outcome.findings, generation.home.text, known.crafted);
  const why = makers.length > 0 && !hasGame ? "it needs --game" : generation.obstacle;
  const notRun = why ? [{ kind: "world generation", why }] : [];
  return {
    ...outcome,
    findings: [...outcome.findings, ...generation.findings, ...sources.flatMap(findHooksInModmain)],
    trials: outcome.trials + generation.trials,
    notRun: [...outcome.notRun, ...notRun],
  };
}
