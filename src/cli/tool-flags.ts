import type { Command } from "commander";
import { addGameFlags, addWorldFlags, type WorldFlags } from "./world-flags.ts";

export interface ReplFlags extends WorldFlags {
  join?: boolean;
  /** False for --no-player. */
  player: string | false;
}

export function addToolCommands(program: Command, setExitCode: (code: number) => void): void {
  program
    .command("init")
    .description("write a working mod with tests, or add tests to the mod that is there")
    .argument("[folder]", "made if it does not exist", ".")
    .action(async (folder) => setExitCode((await import("./init-command.ts")).initCommand(folder)));

  addGameFlags(
    program
      .command("types")
      .description("write LuaLS definitions, so that editors complete the API, Lab and specs")
      .option("--out <dir>", "where to write them", ".dstlab/types"),
  ).action(async ({ out, game }) =>
    setExitCode((await import("./types-command.ts")).typesCommand(out, game || undefined)),
  );

  program
    .command("game")
    .description("get the game's scripts")
    .command("fetch")
    .description("download the free dedicated server with SteamCMD, for --game auto")
    .option("--steamcmd <path>", "the SteamCMD program or its folder (default: the one on the PATH)")
    .action(async ({ steamcmd }) => setExitCode(await (await import("./game-command.ts")).fetchCommand(steamcmd)));

  addWorldFlags(
    program
      .command("repl")
      .description("a Lua console on a live world")
      .argument("[mod...]", "a mod's folder or zip (default: the mod in the current folder)")
      .option("--player <character>", "who joins the world", "wilson")
      .option("--join", "the player joins from a client of their own")
      .option("--no-player", "start with nobody in the world"),
  ).action(async (mods, flags) => setExitCode(await (await import("./repl-command.ts")).replCommand(mods, flags)));
}
