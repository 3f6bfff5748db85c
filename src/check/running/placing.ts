import { fromText } from "../../vm/index.ts";
import type { World } from "../../world/index.ts";
import type { Place } from "../finding.ts";
import type { ModSource } from "../static/mod-source.ts";
import { survey } from "../survey.ts";
import type { Job } from "./job.ts";

/** Where a mod defines a job's subject, or else names it: the place to look when no line of it is on the stack. */
export function placeOfSubject(job: Job, world: World, sources: ModSource[]): Place {
  const named = sources.find((one) => one.mentions(fromText(job.subject)));
  const source = sources.find(({ folder }) => folder === job.mod) ?? named;
  if (!job.role || !source) return {};
  if (job.role !== "added" || job.suite === "recipe") return source.placeOf(job.subject);

  const definition = survey<{ chunk: string; line: number } | undefined>(world, "constructor_of", job.subject);
  const frame = definition && world.sources.frameOf({ ...definition, chunk: fromText(definition.chunk) });
  if (frame?.mod) return { mod: frame.mod.folder, file: frame.mod.file, line: frame.line };
  return source.placeOfPrefab(job.subject);
}
