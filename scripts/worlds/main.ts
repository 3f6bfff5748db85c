// Measures generated worlds against real ones. docs/internals/worldgen.md gives the method and the results.
import { Command } from "commander";
import { failureOf } from "../../src/check/running/session.ts";
import { collect, parseCount } from "../../src/cli/world-flags.ts";
import { TICKS_PER_SECOND } from "../../src/engine/index.ts";
import { DEFAULT_FILE_LIMITS } from "../../src/world/files/file-tree.ts";
import { generate, reasonOf } from "../../src/world/generation/generate.ts";
import { choosePreset, parametersFor, presetsOf } from "../../src/world/generation/parameters.ts";
import { formatFailure, World } from "../../src/world/index.ts";
import { dig } from "../../src/world/saves/stored-file.ts";
import { readWorld, readWorldFile } from "../../src/world/saves/world-file.ts";
import { figuresOf, isWithin, medianOf, prefabCountsOf, type Range, REAL_RANGES, rangeOf } from "./figures.ts";

const ALLOWANCE = 0.15;
/** A prefab is common if half of the real saves have this many. */
const COMMON = 100;
const DAY_SECONDS = 480;
const SHELTERED_PLAYER = "Lab.player().components.health:SetInvincible(true)";

const command = new Command()
  .argument("[location...]", "forest, cave or both", Object.keys(REAL_RANGES))
  .requiredOption("--game <path>")
  .option("--seeds <n>", "generate from seeds 1 to n", parseCount, 20)
  .option("--real <file>", "a real save to compare the common prefabs with (repeatable)", collect)
  .option("--load", "start each world")
  .option("--days <n>", "how many of the worlds live a day with a player", parseCount)
  .parse();
const { game, seeds, real = [], load, days = 0 } = command.opts();
const quiet = { game, log: () => {} };
const realSaves = (real as string[]).map((file) => readWorldFile(file, DEFAULT_FILE_LIMITS).data);
const server = World.create(quiet);
const made: { name: string; text: string; livesADay: boolean }[] = [];

const spell = (value: number) => String(Number(value.toFixed(value < 1 ? 3 : 1)));
const spellRange = (range: Range) => range.map(spell).join(" to ");

function expect(holds: boolean, line: string): void {
  console.log(`${holds ? "ok  " : "MISS"} ${line}`);
  if (!holds) process.exitCode = 1;
}

function live(worldText: string, seconds: number): void {
  const world = World.create({ ...quiet, worldText });
  world.evaluate(SHELTERED_PLAYER);
  world.step(seconds * TICKS_PER_SECOND);
  world.dispose();
}

function measure(location: string): void {
  const parameters = parametersFor(server, choosePreset(presetsOf(server), location));
  const make = (seed: number) => generate({ world: server, parameters, seed }, false);
  const worlds = [];
  for (let seed = 1; seed <= seeds; seed++) {
    const { text, runs } = make(seed);
    const tries = runs.flatMap((run) => run.tries);
    const failed = tries.slice(0, text ? -1 : undefined).map(reasonOf);
    if (!text) {
      expect(false, `${location} ${seed}: ${failed.join("; ")}`);
      continue;
    }
    if (seed === 1) expect(make(seed).text === text, `${location}: one seed gives one world`);
    made.push({ name: `${location} ${seed}`, text, livesADay: seed <= days });
    const save = readWorld(text);
    console.log(`     ${location} ${seed}: ${Object.values(figuresOf(save)).map(spell).join(" ")}`, ...failed);
    worlds.push({ figures: figuresOf(save), counts: prefabCountsOf(save), tries: tries.length });
  }

  console.log(`     ${location}: ${worlds.filter(({ tries }) => tries > 1).length} of ${seeds} needed another try`);
  for (const [name, range] of Object.entries(REAL_RANGES[location])) {
    const values = worlds.map(({ figures }) => figures[name as keyof typeof figures]);
    const inside = values.filter((value) => isWithin(value, range)).length;
    const line = `${spellRange(rangeOf(values))}, ${inside} inside the real ${spellRange(range)}`;
    expect(
      values.every((value) => isWithin(value, range, ALLOWANCE)),
      `${location} ${name}: ${line}`,
    );
  }
  const realCounts = realSaves.filter((save) => dig(save, "map", "prefab") === location).map(prefabCountsOf);
  for (const prefab of [...new Set(realCounts.flatMap((counts) => [...counts.keys()]))].sort()) {
    const inReal = realCounts.map((counts) => counts.get(prefab) ?? 0);
    const range = rangeOf(inReal);
    if (medianOf(inReal) < COMMON) continue;
    const median = medianOf(worlds.map(({ counts }) => counts.get(prefab) ?? 0));
    const line = `median ${median}, real ${spellRange(range)} with a median of ${medianOf(inReal)}`;
    expect(isWithin(median, range), `${location} ${prefab}: ${line}`);
  }
}

for (const location of command.processedArgs[0]) measure(location);
const started = [...made.filter(({ livesADay }) => livesADay), ...made.filter(({ livesADay }) => load && !livesADay)];
for (const { name, text, livesADay } of started) {
  const failure = failureOf(() => live(text, livesADay ? DAY_SECONDS : 1));
  expect(!failure, `${name} ${livesADay ? "lives a day" : "loads"}${failure ? `\n${formatFailure(failure)}` : ""}`);
}
