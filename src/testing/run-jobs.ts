import { once } from "node:events";
import { join } from "node:path";
import { Worker } from "node:worker_threads";
import { packageRoot, UsageError } from "../world/index.ts";
import type { Job, Plan } from "./plan.ts";
import { type JobOutcome, Runner } from "./runner.ts";
import type { WorkerReply } from "./worker.ts";

interface Hand {
  run(job: Job): JobOutcome | Promise<JobOutcome>;
  close?(): Promise<unknown>;
}

/** Runs the jobs on up to `cores` threads, and reports them in their own order whichever ends first. */
export async function runJobs(plan: Plan, jobs: Job[], cores: number, report: (outcome: JobOutcome) => void) {
  const count = Math.min(cores, jobs.length);
  const hands: Hand[] = count > 1 ? Array.from({ length: count }, () => startWorker(plan)) : [new Runner(plan)];
  const outcomes: JobOutcome[] = [];
  const endsRun = ({ isHopeless, results }: JobOutcome) =>
    isHopeless === true || (plan.bail && results.some(({ status }) => status === "failed"));
  let taken = 0;
  let reported = 0;
  let last = jobs.length - 1;

  const work = async (hand: Hand) => {
    while (taken <= last) {
      const index = taken++;
      outcomes[index] = await hand.run(jobs[index]);
      if (endsRun(outcomes[index])) last = Math.min(last, index);
      while (reported <= last && outcomes[reported]) report(outcomes[reported++]);
    }
  };
  try {
    await Promise.all(hands.map(work));
  } finally {
    last = -1;
    await Promise.allSettled(hands.map((hand) => hand.close?.()));
  }
}

function startWorker(plan: Plan): Hand {
  const worker = new Worker(join(packageRoot(), "dist", "test-worker.js"), { workerData: plan });
  const exited = new Promise((resolve) => worker.on("exit", resolve));
  return {
    async run(job) {
      worker.postMessage(job);
      const [reply] = (await once(worker, "message")) as [WorkerReply];
      if ("misuse" in reply) throw new UsageError(reply.misuse);
      return reply;
    },
    close() {
      worker.postMessage(undefined);
      return exited;
    },
  };
}
