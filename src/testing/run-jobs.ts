import { asksToGenerate } from "../world/generation/new-world.ts";
import { WorkerDied, WorkerPool } from "../world/worker-pool.ts";
import type { Job, Plan } from "./plan.ts";
import { type JobOutcome, Runner } from "./runner.ts";

/** Runs the jobs on up to `cores` threads, and reports them in their own order whichever ends first. */
export async function runJobs(plan: Plan, jobs: Job[], cores: number, report: (outcome: JobOutcome) => void) {
  const endsRun = ({ isHopeless, results }: JobOutcome) =>
    isHopeless === true || (plan.bail && results.some(({ status }) => status === "failed"));
  // Each worker would load the world again, and two shards of it outgrow a worker's heap.
  const isRealWorld = plan.world.save !== undefined || asksToGenerate(plan.world);
  const threads = isRealWorld ? 1 : Math.min(cores, jobs.length);
  const pool = threads > 1 && new WorkerPool<Job, JobOutcome>("test-worker.js", plan, cores);
  const pending = pool ? jobs.map((job) => pool.run(job).catch((error) => lost(job, error))) : [];
  // Nobody waits for the jobs that come after the end of the run.
  for (const outcome of pending) outcome.catch(() => {});
  const runner = new Runner(plan);
  try {
    for (const [index, job] of jobs.entries()) {
      const outcome = await (pending[index] ?? runner.run(job));
      report(outcome);
      if (endsRun(outcome)) return;
    }
  } finally {
    if (pool) await pool.close();
  }
}

function lost(job: Job, error: unknown): JobOutcome {
  if (!(error instanceof WorkerDied)) throw error;
  const failure = { kind: "limit" as const, message: `the file did not finish: ${error.message}`, frames: [] };
  return { results: [{ ...job, name: "running the file", status: "failed", milliseconds: 0, failure }] };
}
