import { Command, CommanderError, Option } from "commander";
import { printable } from "../world/errors/printable.ts";
import { packageInfo } from "../world/package-info.ts";
import { EXIT, exitCodeAfter } from "./exit-code.ts";
import { Surroundings } from "./surroundings.ts";
import { addTestCommand } from "./test-flags.ts";
import { addToolCommands } from "./tool-flags.ts";
import { addWorldFlags, collect, parseCount, parseSeconds } from "./world-flags.ts";

/** Parses the command line and runs the command. Each command's code loads only when it is chosen. */
export async function runProgram(args: string[]): Promise<number> {
  let exitCode: number = EXIT.fine;
  const { version, description } = packageInfo();
  const surroundings = new Surroundings();
  const program = new Command("dstlab")
    .description(description)
    .version(version)
    .exitOverride()
    .hook("preAction", (_, command) => surroundings.prepare(command))
    .configureOutput({ outputError: (text, write) => write(printable(text)) })
    .showHelpAfterError("Add --help for the usage.");

  addWorldFlags(
    program
      .command("run")
      .description("load mods into a world, and run a scenario in it")
      .argument("[mod...]", "a mod's folder or zip")
      .option("--scenario <file>", "a Lua file to run once the world exists")
      .option("--seconds <n>", "simulated seconds to run, after the scenario if there is one", parseSeconds)
      .option("--report <file.html>", "write a replay of the world and its behaviour trees, as one page")
      .option("--trace <file.jsonl>", "write the same record as JSON lines, as the run goes")
      .option("--map <file.png>", "write a picture of the world as it is at the end")
      .option("--mark <name>", "show this prefab, room or task on the map (repeatable)", collect)
      .option("--why <prefab>", "print the story of that creature's decisions")
      .option("--watch", "run again whenever a file is saved")
      .option("--profile", "print where the time went, by function, component and brain")
      .option("--sleep", "put entities far from every player to sleep, as the game does"),
  ).action(async (mods, flags) => {
    exitCode = await (await import("./run-command.ts")).runCommand(mods, flags);
  });

  addWorldFlags(
    program
      .command("check")
      .description("find where mods will crash, with no tests written")
      .argument(
        "[mod...]",
        "a mod's folder or zip, a folder of mods, or a server's cluster (default: the current folder)",
      )
      .option("--json", "print the report as JSON")
      .option("--all-options", "repeat for each value of each configuration option")
      .option("--option-runs <n>", "the most runs for --all-options, beyond which options share a run", parseCount)
      .option("-j, --jobs <n>", "how many cores share the work (default: all)", parseCount)
      .option("--only <name>", 'try only this prefab or recipe, or "world" (repeatable)', collect)
      .addOption(
        new Option("--effort <level>", "how long to search (default: normal)").choices(["quick", "normal", "deep"]),
      )
      .option("--unreached", "list the functions that were not entered, and why")
      .option("--coverage [file]", "write which lines and branches ran, as lcov (default: coverage/lcov.info)")
      .option("--write-specs <dir>", "write a spec that repeats each crash")
      .option("--watch", "check again whenever a file is saved")
      .option("--sarif <file>", 'also write the findings as SARIF; "-" prints them')
      .option("--baseline <file>", "leave out the findings that are known there (default: dstlab-baseline.json)")
      .option("--no-baseline", "show the known findings too")
      .option("--update-baseline", "write every finding to the baseline"),
  ).action(async (mods, flags) => {
    exitCode = await (await import("./check-command.ts")).checkCommand(mods, flags);
  });

  const setExitCode = (code: number) => {
    exitCode = code;
  };
  addTestCommand(program, setExitCode);
  addToolCommands(program, setExitCode);

  program
    .command("lua")
    .description("run a file as plain Lua 5.1, with no world")
    .argument("<file>")
    .argument("[arg...]", "passed to the file untouched");

  try {
    await program.parseAsync(args, { from: "user" });
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.fine : EXIT.usage;
    exitCode = exitCodeAfter(surroundings.explain(error));
  }
  surroundings.advise(exitCode);
  return exitCode;
}
