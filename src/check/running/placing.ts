import { posix } from "node:path";
import { fromText } from "../../vm/index.ts";
import type { Failure, World } from "../../world/index.ts";
import type { Place } from "../finding.ts";
import type { ModSource } from "../static/mod-source.ts";
import { survey } from "../survey.ts";
import type { Job } from "./job.ts";

/** Where a mod defines a job's subject, or else names it: the place to look when no line of it is on the stack. */
export function placeOfSubject(job: Job, world: World, sources: ModSource[]): Place {
  const source = sources.find(({ folder }) => folder === job.mod);
  if (!source) return {};
  if (job.role !== "added" || job.suite === "recipe") return source.placeOf(job.subject);

  const definition = survey<{ chunk: string; line: number } | undefined>(world, "constructor_of", job.subject);
  const frame = definition && world.sources.frameOf({ ...definition, chunk: fromText(definition.chunk) });
  if (frame?.mod) return { mod: frame.mod.folder, file: frame.mod.file, line: frame.line };
  return source.placeOfPrefab(job.subject);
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

/** A mod's file that takes the place of one of the library's, and lacks the function that was called. */
export function placeOfStaleCopy({ message }: Failure, world: World, sources: ModSource[]): Place | undefined {
  const name = /attempt to call (?:method|field) '(\w+)' \(a nil/.exec(message)?.[1];
  const definition = new RegExp(`function \\w+[.:]${name}\\b|\\b${name} *=[^=]`);
  for (const source of name ? sources : []) {
    const stale = source.files.find(({ path }) => {
      const original = path.startsWith("scripts/") && world.library.scripts.read(path.slice("scripts/".length));
      return original && definition.test(original.toString("latin1")) && !definition.test(source.read(path));
    });
    if (stale) return source.place(stale.path, 1);
  }
  return undefined;
}
