import { serveTasks } from "../world/worker-pool.ts";
import type { Job, Plan } from "./plan.ts";
import { Runner } from "./runner.ts";

serveTasks((plan: Plan) => {
  const runner = new Runner(plan);
  return (job: Job) => runner.run(job);
});
