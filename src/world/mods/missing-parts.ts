import { toText } from "../../vm/index.ts";
import type { LoadedMod } from "./configuration.ts";
import { missingDependencies, nameOfDependency } from "./dependencies.ts";
import { MODINFO } from "./mod-folder.ts";
import { emptySubmodules, GITMODULES } from "./submodules.ts";

/** Something that a mod says it needs, and that is not there. */
export interface MissingPart {
  kind: "missing-dependency" | "empty-submodule";
  mod: string;
  file?: string;
  line?: number;
  message: string;
  fix: string;
  /** A submodule's folder in the mod. */
  path?: string;
}

export function missingParts(mods: LoadedMod[]): MissingPart[] {
  return mods.flatMap((loaded) => {
    const mod = toText(loaded.folder);
    const dependencies = missingDependencies(loaded, mods).map(
      (dependency): MissingPart => ({
        kind: "missing-dependency",
        mod,
        file: MODINFO,
        line: lineOf(loaded, nameOfDependency(dependency)),
        message: `${mod} depends on ${nameOfDependency(dependency)}, which is not among the mods given.`,
        fix: "Subscribe to it in Steam, or put it under that name beside this mod, or in a folder that --mods names.",
      }),
    );
    const submodules = emptySubmodules(loaded).map(
      ({ path, line }): MissingPart => ({
        kind: "empty-submodule",
        mod,
        file: line === undefined ? undefined : GITMODULES,
        line,
        path,
        message: `the git submodule ${path} of ${mod} is empty.`,
        fix: "Run `git submodule update --init --recursive`. GitHub's zips leave submodules out.",
      }),
    );
    return [...dependencies, ...submodules];
  });
}

function lineOf({ files }: LoadedMod, name: string): number {
  const lines = files.read(MODINFO)?.toString("utf8").split("\n") ?? [];
  const start = lines.findIndex((line) => line.includes("mod_dependencies"));
  const named = lines.findIndex((line, index) => index >= start && line.includes(name));
  return Math.max(start, named, 0) + 1;
}
