import { parentPort, workerData } from "node:worker_threads";
import { UsageError } from "../world/index.ts";
import { runShare } from "./option-runs.ts";
import { readSources } from "./static/read-sources.ts";
import type { ThreadOrder, ThreadReply } from "./threads.ts";

function reply({ options: given, only, work }: ThreadOrder): ThreadReply {
  const warnings: string[] = [];
  const silent = () => {};
  const options = { ...given, log: silent, stdout: silent, warn: (text: string) => warnings.push(text) };
  try {
    const { sources } = readSources(options);
    return { results: runShare(work, { options, sources, only, progress: silent }), warnings };
  } catch (error) {
    if (error instanceof UsageError) return { misuse: error.message };
    throw error;
  }
}

parentPort?.postMessage(reply(workerData));
