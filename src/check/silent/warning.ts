import type { Finding, Place } from "../finding.ts";

/** Something that will not crash, and will not work either. */
export function silentWarning(kind: string, place: Place, message: string, fix: string): Finding {
  return { severity: "warning", kind, phase: "inspect", message, ...place, stack: [], fix };
}
