import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { Command } from "commander";
import { dstlab, type Outcome, ROOT } from "./support/dstlab-process.ts";

type Sweep = "prefabs" | "brains";

interface Result {
  prefab: string;
  /**
   * `ok` with any of `brain`, `moved` and `gone` (removed by then); `world`; `no server code`; or where it failed:
   * `spawn`, `live` or `run` (the process ended).
   */
  outcome: string;
  error: string;
  stack: string;
}

/** Prefabs leave marks on the world's managers, so a world serves only this many. */
const PREFABS_A_WORLD = { prefabs: 500, brains: 25 };
const STARTED = "started\n";
const SWEEP_SOURCE = readFileSync(join(ROOT, "scripts", "game-sweep", "sweep.lua"), "utf8");

async function runScenario(game: string, sweep: Sweep, names?: string[]): Promise<Outcome> {
  const folder = mkdtempSync(join(tmpdir(), "dstlab-sweep-"));
  const file = join(folder, "sweep.lua");
  const list = names ? `{ ${names.map((name) => JSON.stringify(name)).join(", ")} }` : "nil";
  writeFileSync(file, `(function() ${SWEEP_SOURCE} end)()("${sweep}", ${list})`);
  try {
    const outcome = await dstlab(["run", "--game", game, "--scenario", file], { timeoutSeconds: 1800 });
    if (!outcome.stdout.startsWith(STARTED)) throw new Error(`the game's scripts do not start:\n${outcome.stderr}`);
    return { ...outcome, stdout: outcome.stdout.slice(STARTED.length) };
  } finally {
    rmSync(folder, { recursive: true });
  }
}

async function listPrefabs(game: string): Promise<string[]> {
  const { stdout } = await runScenario(game, "prefabs");
  return stdout.trim().split("\n");
}

async function runInOneWorld(game: string, sweep: Sweep, names: string[]): Promise<Result[]> {
  const { code, stdout, stderr } = await runScenario(game, sweep, names);
  const results = (stdout.match(/.+/g) ?? []).map((line) => {
    const [prefab, outcome, error = "", stack = ""] = line.split("\t");
    return { prefab, outcome, error, stack };
  });
  if (code === 0 || results.length === names.length) return results;
  const [error, ...stack] = stderr.slice(Math.max(stderr.search(/^(error|unsupported)\b/m), 0)).split("\n");
  return [...results, { prefab: names[results.length], outcome: "run", error, stack: stack.join(" ") }];
}

async function runSweep(game: string, sweep: Sweep, names: string[]): Promise<Result[]> {
  const results: Result[] = [];
  while (results.length < names.length) {
    const batch = names.slice(results.length, results.length + PREFABS_A_WORLD[sweep]);
    results.push(...(await runInOneWorld(game, sweep, batch)));
    const { prefab, outcome, error } = results[results.length - 1];
    console.error(`${sweep}: ${results.length} of ${names.length} (${prefab}: ${outcome}) ${error}`);
  }
  return results;
}

function report(sweep: Sweep, results: Result[]): void {
  const worlds = results.filter(({ outcome }) => outcome === "world");
  const unshipped = results.filter(({ outcome }) => outcome === "no server code");
  const counted = results.filter((result) => !worlds.includes(result) && !unshipped.includes(result));
  const failed = counted.filter(({ outcome }) => !outcome.startsWith("ok"));
  const share = (100 * (1 - failed.length / counted.length)).toFixed(2);
  console.log(`${sweep}: ${results.length} tried, ${worlds.length} worlds, ${unshipped.length} without server code`);
  console.log(`${sweep}: ${counted.length - failed.length} of the other ${counted.length} pass (${share}%)`);
  const count = (word: string) => counted.filter(({ outcome }) => outcome.includes(word)).length;
  if (sweep === "brains") console.log(`${sweep}: ${count("moved")} moved, ${count("gone")} were gone before the end`);
  const byError = new Map<string, string[]>();
  for (const { prefab, error } of failed) byError.set(error, [...(byError.get(error) ?? []), prefab]);
  for (const [error, prefabs] of byError) console.log(`  ${prefabs.join(" ")}\n    ${error}`);
}

const program = new Command("sweep-game")
  .description("Spawns each of the game's prefabs for 30 ticks, then runs each that has a brain for 60 seconds.")
  .argument("<game>", "the game's folder, scripts.zip, or unpacked scripts")
  .argument("[prefab...]", "only these")
  .option("--no-brains", "stop after the first sweep")
  .option("--json <file>", "also write every result, with its stack")
  .parse();
const [gamePath, ...chosen] = program.args;
const { brains: withBrains, json } = program.opts<{ brains: boolean; json?: string }>();
const game = resolve(gamePath);

const prefabs = await runSweep(game, "prefabs", chosen.length > 0 ? chosen : await listPrefabs(game));
report("prefabs", prefabs);
const creatures = prefabs.filter(({ outcome }) => withBrains && outcome.includes("brain")).map(({ prefab }) => prefab);
const brains = await runSweep(game, "brains", creatures);
if (brains.length > 0) report("brains", brains);
if (json) writeFileSync(json, JSON.stringify({ version: 1, prefabs, brains }, undefined, 1));
