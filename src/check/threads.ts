import { once } from "node:events";
import { availableParallelism, totalmem } from "node:os";
import { join } from "node:path";
import { Worker } from "node:worker_threads";
import { MEGABYTE, packageRoot, UsageError, type WorldOptions } from "../world/index.ts";
import type { OptionResult, OptionWork } from "./option-runs.ts";

export interface ThreadOrder {
  options: WorldOptions;
  only?: string[];
  work: OptionWork;
}

export type ThreadReply = { results: OptionResult[]; warnings: string[] } | { misuse: string };

export interface Thread {
  results: Promise<OptionResult[]>;
  stop(): void;
}

const MEMORY_A_THREAD = 2048 * MEGABYTE;

export function defaultThreadCount(): number {
  return Math.max(1, Math.min(availableParallelism(), Math.floor(totalmem() / MEMORY_A_THREAD)));
}

/** Starts a thread that takes its share of the runs. */
export function startThread({ options, ...order }: ThreadOrder): Thread {
  const { stdout: _stdout, log: _log, warn, ...plain } = options;
  const workerData: ThreadOrder = { ...order, options: plain };
  const worker = new Worker(join(packageRoot(), "dist", "check-worker.js"), { workerData });
  const results = once(worker, "message").then(([reply]: ThreadReply[]) => {
    if ("misuse" in reply) throw new UsageError(reply.misuse);
    for (const warning of reply.warnings) warn?.(warning);
    return reply.results;
  });
  const stop = () => {
    // After a failure elsewhere, nobody waits for this thread's.
    results.catch(() => {});
    worker.terminate();
  };
  return { results, stop };
}
