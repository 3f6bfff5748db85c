import type { WorldOptions } from "../world/index.ts";
import type { Finding } from "./finding.ts";
import type { Effort } from "./running/effort.ts";

export const CHECK_WORKER = "check-worker.js";

/** What every task of a check's workers carries. */
export interface TaskSetup {
  options: WorldOptions;
  only?: string[];
  effort: Effort;
}

/** What a worker tells while its task runs. */
export type Note = { warning: string } | { finding: Finding } | { progress: string };

/** The options without their listeners, which cannot go to another thread. */
export function cloneable(options: WorldOptions): WorldOptions {
  return Object.fromEntries(Object.entries(options).filter(([, value]) => typeof value !== "function"));
}
