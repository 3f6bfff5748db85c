import { type Command, InvalidArgumentError, Option } from "commander";
import { REPORTERS, type ReporterName } from "../testing/reporters/reporter.ts";
import { addWorldFlags, collect, parseCount, parseSeconds, type WorldFlags } from "./world-flags.ts";

export interface TestFlags extends WorldFlags {
  bare?: boolean;
  compatibility?: boolean;
  mod?: string[];
  reporter: ReporterName;
  filter?: string[];
  filterOut?: string[];
  tags?: string[];
  excludeTags?: string[];
  pattern?: string[];
  helper?: string;
  lpath?: string;
  run?: string;
  shuffle?: boolean;
  list?: boolean;
  bail?: boolean;
  watch?: boolean;
  repeat: number;
  jobs: number;
  shard?: { index: number; count: number };
  coverage?: string | true;
  report?: string;
  maxSeconds: number;
}

export function addTestCommand(program: Command, setExitCode: (code: number) => void): void {
  addWorldFlags(
    program
      .command("test")
      .description("run *_spec.lua files, each test in a clean world")
      .argument("[path...]", "spec files, or folders to search")
      .option("--bare", "no world: run an existing busted suite")
      .addOption(new Option("--compatibility", "run dstlab's own recordings of the game").conflicts("bare"))
      .option("--mod <path>", "load this mod too (repeatable)", collect)
      .addOption(new Option("--reporter <name>", "the form of the results").choices(REPORTERS).default("default"))
      .option("--filter <pattern>", "only tests whose name matches this Lua pattern (repeatable)", collect)
      .option("--filter-out <pattern>", "leave out tests whose name matches (repeatable)", collect)
      .option("-t, --tags <tags>", "only tests with one of these #tags, separated by commas", collect)
      .option("--exclude-tags <tags>", "leave out tests with any of these #tags", collect)
      .option("-p, --pattern <pattern>", "the Lua pattern for the names of spec files (default: _spec)", collect)
      .option("--helper <file>", "a file or module to run before the specs")
      .option("--lpath <path>", "with --bare, put this before package.path")
      .option("-r, --run <task>", "use this task of the .busted file")
      .option("--shuffle", "run each block's tests in an order drawn from the seed")
      .option("--list", "name the tests, and run none")
      .option("--bail", "stop at the first failure")
      .option("--watch", "run again whenever a file is saved")
      .option("--repeat <n>", "run everything on this many seeds, to find flaky tests", parseCount, 1)
      .option("-j, --jobs <n>", "run files on this many cores", parseCount, 1)
      .option("--shard <i/n>", "run only the i-th of n shares of the files", parseShard)
      .option("--coverage [file]", "write line coverage as lcov (default: coverage/lcov.info)")
      .addOption(new Option("--report <dir>", "write a replay of each failed test there").conflicts("bare"))
      .option("--max-seconds <n>", "the simulated time that one test may take", parseSeconds, 1800),
  ).action(async (paths, flags) => setExitCode(await (await import("./test-command.ts")).testCommand(paths, flags)));
}

function parseShard(text: string): TestFlags["shard"] {
  const [index, count] = /^\d+\/\d+$/.test(text) ? text.split("/").map(Number) : [0, 0];
  if (index < 1 || index > count) throw new InvalidArgumentError("Write it as i/n with i from 1 to n, such as 2/4.");
  return { index, count };
}
