import { posix } from "node:path";
import { fromText } from "../../vm/index.ts";
import type { Failure, World } from "../../world/index.ts";
import type { Place } from "../finding.ts";
import { FIX_FOR_STALE_COPY } from "../fixes.ts";
import type { ModSource } from "../static/mod-source.ts";
import type { Notes } from "./step.ts";
import { fileOfPrefab, type Subject } from "./subjects.ts";

/** Where a mod defines a subject, or else names it: the place to look when no line of it is on the stack. */
export function placeOfSubject(subject: Subject | undefined, world: World, sources: ModSource[]): Place {
  const source = sources.find(({ folder }) => folder === subject?.mod);
  if (!source || !subject) return {};
  if (subject.role !== "added" || subject.recipe) return source.placeOf(subject.name);
  const definition = fileOfPrefab(world, subject.name);
  return definition.file ? definition : source.placeOfPrefab(subject.name);
}

/** The line of an OnSave that names the key of the bad data, or else its first. */
export function placeOfSaver({ saver }: Notes, world: World): Place | undefined {
  if (!saver?.chunk) return undefined;
  const chunk = fromText(saver.chunk);
  const { mod } = world.sources.frameOf({ chunk });
  const lines = Array.from({ length: saver.last - saver.line + 1 }, (_, n) => saver.line + n);
  const names = (key: string, line: number) => world.sources.lineOf(chunk, line)?.split(/\W+/).includes(key);
  const line = saver.keys.flatMap((key) => lines.find((one) => names(key, one)) ?? [])[0];
  return mod && { mod: mod.folder, file: mod.file, line: line ?? saver.line };
}

/**
 * Where a mod's prefab takes the library's stategraph or brain that failed. That entity is at fault, whichever was
 * being tried. The file in `near` wins if it takes the same one.
 */
export function placeOfBorrower({ frames }: Failure, near: Place, sources: ModSource[]): Place | undefined {
  const module = frames.map(({ file }) => /^scripts\/((?:stategraphs|brains)\/.*)\.lua$/.exec(file)?.[1]).find(Boolean);
  if (!module || /^stategraphs\/SGwilson/.test(module)) return undefined;
  const name = module.replace("stategraphs/", "");
  const places = sources.flatMap((source) =>
    source.files.flatMap(({ path, facts }) => {
      const line = path.startsWith("scripts/prefabs/") && source.isReachable(path) && facts?.strings.get(name);
      return line ? source.place(path, line) : [];
    }),
  );
  return places.find(({ file }) => file === near.file) ?? places[0];
}

/** Where a mod names one of the library's modules that were running: the innermost that it can. */
export function placeOfModule({ frames }: Failure, sources: ModSource[]): Place {
  const modules = frames.flatMap(
    ({ file, origin }) => (origin === "library" && /^scripts\/(.*\/.*)\.lua$/.exec(file)?.[1]) || [],
  );
  for (const name of modules.flatMap((module) => [module, posix.basename(module)])) {
    const source = sources.find((one) => one.mentions(name));
    if (source) return source.placeOf(name);
  }
  return sources.length === 1 ? { mod: sources[0].folder } : {};
}

/**
 * A mod's file that takes the place of one of the library's, and lacks the function that was called. Where the mod
 * itself made the call, that line stays the place.
 */
export function placeOfStaleCopy(
  { message, frames }: Failure,
  world: World,
  sources: ModSource[],
): (Place & { fix: string }) | undefined {
  const name = /attempt to call (?:method|field) '(\w+)' \(a nil/.exec(message)?.[1];
  const definition = new RegExp(`function \\w+[.:]${name}\\b|\\b${name} *=[^=]`);
  for (const source of name && !frames[0]?.mod ? sources : []) {
    const stale = source.files.find(({ path }) => {
      const original = path.startsWith("scripts/") && world.library.scripts.read(path.slice("scripts/".length));
      return original && definition.test(original.toString("latin1")) && !definition.test(source.read(path));
    });
    if (stale) return { ...source.place(stale.path, 1), fix: FIX_FOR_STALE_COPY };
  }
  return undefined;
}
