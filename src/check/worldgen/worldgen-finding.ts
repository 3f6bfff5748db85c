import type { Finding, Place } from "../finding.ts";

/** What `--only` takes for generation. */
export const SUBJECT = "worldgen";
export const FROM_GENERATION = { side: "worldgen", phase: "worldgen", subject: SUBJECT } as const;

export function worldgenWarning(kind: string, place: Place, message: string, fix: string): Finding {
  return { severity: "warning", kind, ...FROM_GENERATION, message, ...place, stack: [], fix };
}
