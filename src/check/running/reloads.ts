import { toText } from "../../vm/index.ts";
import { chooseSettings, writeModOverrides } from "../../world/mods/configuration.ts";
import { otherValuesOf } from "../option-plans.ts";
import type { Grounds } from "./grounds.ts";
import type { Hook } from "./hooks.ts";
import { needsMaker } from "./makers.ts";
import type { Scene } from "./scene.ts";
import type { Trial } from "./trial.ts";

const MOST_SCATTERED = 200;
const ACTS_BEFORE_SAVING = 3;

function isForSaves({ words }: Hook): boolean {
  return words.some((word) => /^(on(save|load|preload)|(on)?loadpostpass|savegame)$/.test(word));
}

/** Saves a world with the mods' things in it, loads it, and loads it again with the options changed. */
export function tryReloads(
  scenes: Scene[],
  globalHooks: Hook[],
  grounds: Grounds,
  trial: Trial,
  always: boolean,
): void {
  const { coverage, standings, world, sources, options } = grounds;
  const sound = scenes.filter(({ subject, isBroken, hasFailed, offers, making }) => {
    const stands = !isBroken && !hasFailed && !making && subject.mod && offers.has("save||");
    return stands && !needsMaker(subject.name, standings.get(subject.name), world, sources);
  });
  const hooks = [...globalHooks, ...scenes.flatMap((scene) => scene.hooks)].filter(isForSaves);
  const names = [...new Set(sound.map(({ subject }) => subject.name))].slice(0, MOST_SCATTERED);
  // Saving one entity and loading it is tried with each subject. A whole reload costs a second start-up.
  const ofWorld = scenes.filter(({ subject }) => subject.name === "world").flatMap((scene) => scene.hooks);
  const needsWhole = (hook: Hook) =>
    ofWorld.includes(hook) || !coverage.isEntered(hook.fn) || hook.words.some((word) => word.endsWith("postpass"));
  const isWanted = always || hooks.some(needsWhole);
  if (names.length === 0 && !isWanted) return;

  // A world loads before anyone joins it.
  trial.restart();
  if (trial.play({ cause: "scatter", subject: "world", form: names.join("\n") }).failure || !isWanted) return;
  const acts = scenes.filter(
    (scene) => !scene.making && !scene.hasFailed && scene.hooks.some(isForSaves) && scene.fruitful.length > 0,
  );
  const character = { cause: "join", subject: acts[0]?.character ?? scenes[0].character };
  const history = acts.slice(0, ACTS_BEFORE_SAVING).flatMap(({ fruitful }) => fruitful[fruitful.length - 1].slice(-1));
  for (const step of [character, ...history.filter(({ cause }) => !/^(hud|arm|rpc|die|swap)$/.test(cause))]) {
    if (trial.play(step).failure) return;
  }
  if (trial.play({ cause: "reload", subject: "world" }, "conclude").failure) return;

  const fixed = options.config ?? {};
  const others = world.mods.flatMap((mod) => otherValuesOf(mod, fixed, true)).filter(([, values]) => values.length > 0);
  if (others.length === 0 || !(always || hooks.some(({ fn }) => coverage.isOpen(fn)))) return;
  const config = { ...fixed, ...Object.fromEntries(others.map(([key, values]) => [key, values[0]])) };
  const form = toText(
    writeModOverrides(
      world.mods,
      chooseSettings(world.mods, { ...options, config }, () => {}),
    ),
  );
  if (trial.play({ cause: "reconfigure", subject: "world", form }, "conclude").failure) return;
  trial.play({ cause: "write", subject: "world" }, "conclude");
}
