import { mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { DEFAULT_FILE_LIMITS } from "../world/files/file-tree.ts";
import { UsageError, World } from "../world/index.ts";
import { openLibrary } from "../world/library/library.ts";
import { Annotations } from "./annotations.ts";
import { EngineStubs } from "./engine.ts";
import { LibraryStubs } from "./library.ts";
import { declareSpecGlobals } from "./specs.ts";
import { Stubs } from "./stubs.ts";

const HEADER = "---@meta\n-- Written by `dstlab types`, which replaces this file.\n";

/** Starts a world, and describes what is in it. Gives each file's text by its path. */
function generateDefinitions(game: string | undefined): Map<string, string> {
  const world = World.create({ game, log: () => {} });
  const builtIn = openLibrary({}, DEFAULT_FILE_LIMITS).scripts;
  const annotations = new Annotations(builtIn, game === undefined ? undefined : world.library.scripts);
  const stubs = new Stubs(annotations);
  const engine = new EngineStubs(stubs, world.vm.globals);
  const library = new LibraryStubs(world, stubs, annotations, engine).declare();
  const files = [...library, ...engine.declare(), ["specs", declareSpecGlobals(world, stubs)] as const];
  return new Map(files.map(([module, lines]) => [`${module}.lua`, `${HEADER}\n${lines.join("\n").trimEnd()}\n`]));
}

/** The definitions that are in the folder already. Anything else there is someone's work, and is an error. */
function findOldDefinitions(folder: string): string[] {
  const stats = statSync(folder, { throwIfNoEntry: false });
  if (!stats) return [];
  if (!stats.isDirectory()) throw new UsageError(`${folder} is a file. Give --out a folder of its own.`);
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name);
    if (entry.name.startsWith(".")) return [];
    if (entry.isDirectory()) return findOldDefinitions(path);
    if (entry.isFile() && readFileSync(path, "utf8").replaceAll("\r", "").startsWith(HEADER)) return [path];
    throw new UsageError(`${path} is not dstlab's, so nothing was written. Give --out a folder of its own.`);
  });
}

/** Replaces the definitions in the folder, and gives the number of files. */
export function writeDefinitions(folder: string, game?: string): number {
  const old = findOldDefinitions(folder);
  const files = generateDefinitions(game);
  for (const path of old) rmSync(path);
  for (const [path, text] of files) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
  return files.size;
}
