import type { Command } from "commander";
import { addWorldFlags, type WorldFlags } from "./world-flags.ts";

export interface ReplFlags extends WorldFlags {
  /** False for --no-player. */
  player: string | false;
}

export function addToolCommands(program: Command, setExitCode: (code: number) => void): void {
  program
    .command("init")
    .description("write a working mod with tests, or add tests to the mod that is there")
    .argument("[folder]", "made if it does not exist", ".")
    .action(async (folder) => setExitCode((await import("./init-command.ts")).initCommand(folder)));

  program
    .command("types")
    .description("write LuaLS definitions, so that editors complete the API, Lab and specs")
    .option("--out <dir>", "where to write them", ".dstlab/types")
    .action(async ({ out }) => setExitCode((await import("./types-command.ts")).typesCommand(out)));

  addWorldFlags(
    program
      .command("repl")
      .description("a Lua console on a live world")
      .argument("[mod...]", "a mod's folder or zip (default: the mod in the current folder)")
      .option("--player <character>", "who joins the world", "wilson")
      .option("--no-player", "start with nobody in the world"),
  ).action(async (mods, flags) => setExitCode(await (await import("./repl-command.ts")).replCommand(mods, flags)));
}
