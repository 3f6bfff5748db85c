import { writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { Command, Option } from "commander";
import type { Outcome } from "./support/dstlab-process.ts";
import { readScenarioFile, runScenarioFile } from "./support/scenario-file.ts";

interface Flags {
  game: string;
  mod?: string[];
  record?: boolean;
}

const LINES_OF_CONTEXT = 3;

function firstDifference(game: string, builtIn: string): string | undefined {
  if (game === builtIn) return undefined;
  const [theirs, ours] = [game, builtIn].map((text) => text.replace(/\n$/, "").split("\n"));
  const differing = theirs.findIndex((line, index) => line !== ours[index]);
  const at = differing < 0 ? theirs.length : differing;
  return [
    `first difference at line ${at + 1}`,
    ...theirs.slice(Math.max(0, at - LINES_OF_CONTEXT), at).map((line) => `  both      ${line}`),
    `  game      ${theirs[at] ?? "(no more lines)"}`,
    `  built-in  ${ours[at] ?? "(no more lines)"}`,
  ].join("\n");
}

function crashOf(library: string, { code, stderr }: Outcome): string | undefined {
  return code === 0 ? undefined : `exit ${code} on ${library}:\n${stderr.trimEnd()}`;
}

async function compare(path: string, flags: Flags): Promise<boolean> {
  const scenario = readScenarioFile(path);
  scenario.mods.push(...(flags.mod ?? []).map((mod) => resolve(mod)));
  if (scenario.library === "built-in") {
    console.log(`${path}: skipped, since it is for the built-in library only`);
    return true;
  }
  const [game, builtIn] = await Promise.all([
    runScenarioFile(scenario, flags.game),
    scenario.library === "game" ? undefined : runScenarioFile(scenario),
  ]);
  if (flags.record && game.code === 0) {
    writeFileSync(scenario.expectedPath, game.stdout);
    console.log(`${scenario.expectedPath}: recorded`);
  }
  const problems = [
    builtIn && firstDifference(game.stdout, builtIn.stdout),
    crashOf("the game's scripts", game),
    builtIn && crashOf("the built-in library", builtIn),
  ].filter(Boolean);
  console.log(`${path}: ${problems.join("\n") || (builtIn ? "the same on both" : "ran on the game's scripts")}`);
  return problems.length === 0;
}

await new Command("compare")
  .description(
    "Runs scenarios on the game's scripts and on the built-in library, and shows the first line that differs.",
  )
  .argument("<scenario...>")
  .addOption(new Option("--game <path>", "the game's scripts").env("DSTLAB_GAME").makeOptionMandatory())
  .option("--mod <path>", "a mod to load too (repeatable)", (mod, mods: string[] = []) => [...mods, mod])
  .option("--record", "write what the game's scripts print to the .expected file beside each scenario")
  .action(async (paths: string[], flags: Flags) => {
    for (const path of paths) if (!(await compare(path, flags))) process.exitCode = 1;
  })
  .parseAsync()
  .catch((error: Error) => {
    console.error(`error: ${error.message}`);
    process.exitCode = 2;
  });
