import { parentPort, workerData } from "node:worker_threads";
import { UsageError } from "../world/index.ts";
import type { Job } from "./plan.ts";
import { type JobOutcome, Runner } from "./runner.ts";

export type WorkerReply = JobOutcome | { misuse: string };

const runner = new Runner(workerData);

function reply(job: Job): WorkerReply {
  try {
    return runner.run(job);
  } catch (error) {
    if (error instanceof UsageError) return { misuse: error.message };
    throw error;
  }
}

parentPort?.on("message", (job: Job | undefined) => {
  // Closing the port lets the worker end by itself, once what it printed has gone out.
  if (job) parentPort?.postMessage(reply(job));
  else parentPort?.close();
});
