import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { BustedFile } from "../testing/busted-file.ts";
import { DEFAULT_PATTERN, findSpecs, modsFor } from "../testing/discovery.ts";
import type { Plan } from "../testing/plan.ts";
import { joinsClients, packageRoot } from "../world/index.ts";
import { joinMods } from "../world/mods/mod-folder.ts";
import type { TestFlags } from "./test-flags.ts";
import { toWorldOptions } from "./world-flags.ts";

const BUSTED_LPATH = "./src/?.lua;./src/?/?.lua;./src/?/init.lua";
const COMPATIBILITY_SPEC = "test/scenarios/support/compatibility_spec.lua";

/** Settles what to run and how. A flag wins over the `.busted` file. */
export function planTests(paths: string[], flags: TestFlags): { plan: Plan; files: string[]; roots: string[] } {
  const busted = new BustedFile(flags.run);
  const isOwnSuite = flags.compatibility === true;
  const setting = (given: string[] | undefined, key: string) => given ?? (isOwnSuite ? [] : busted.list(key));
  const tags = (given: string[] | undefined, key: string) =>
    setting(given, key).flatMap((list) => list.match(/[^\s,#]+/g) ?? []);
  const firstFilled = (...lists: string[][]) => lists.find((list) => list.length > 0) ?? [];

  const usualRoot = flags.bare && existsSync("spec") ? "spec" : ".";
  const roots = isOwnSuite
    ? [join(packageRoot(), COMPATIBILITY_SPEC)]
    : firstFilled(paths, busted.list("ROOT"), [usualRoot]);
  const files = findSpecs({
    roots,
    patterns: firstFilled(setting(flags.pattern, "pattern"), [DEFAULT_PATTERN]),
    excluded: busted.list("exclude-pattern"),
    isRecursive: busted.flag("recursive", true),
  });
  const isShuffled = flags.shuffle || busted.flag("shuffle") || busted.flag("shuffle-tests");
  const isSorted = busted.flag("sort") || busted.flag("sort-tests");
  const plan: Plan = {
    bare: flags.bare === true,
    world: {
      ...toWorldOptions(joinMods(isOwnSuite ? [] : modsFor(files), flags.mod ?? []), flags),
      clientModsOnServer: !files.some((file) => joinsClients(readFileSync(file, "latin1"))),
    },
    selection: {
      filter: setting(flags.filter, "filter"),
      filterOut: setting(flags.filterOut, "filter-out"),
      tags: tags(flags.tags, "tags"),
      excludeTags: tags(flags.excludeTags, "exclude-tags"),
    },
    helper: flags.helper ?? setting(undefined, "helper")[0],
    lpath: flags.lpath ?? busted.list("lpath")[0] ?? BUSTED_LPATH,
    order: isShuffled ? "shuffled" : isSorted ? "sorted" : "written",
    lazy: busted.flag("lazy"),
    insulatesFiles: busted.flag("auto-insulate", true),
    bail: flags.bail === true || !busted.flag("keep-going", true),
    list: flags.list === true,
    coverage: flags.coverage !== undefined,
    maxSeconds: flags.maxSeconds,
    reports: flags.report,
    printsAside: flags.reporter !== "default" || flags.list === true,
  };
  return { plan, files, roots };
}
