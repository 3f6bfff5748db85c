import { serveTasks } from "../world/worker-pool.ts";
import { type OptionResult, type OptionSetup, type OptionTask, runPlan } from "./option-runs.ts";
import { readSources } from "./static/read-sources.ts";

serveTasks(({ options: given, ...setup }: OptionSetup) => {
  const warnings: string[] = [];
  const silent = () => {};
  const options = { ...given, log: silent, stdout: silent, warn: (text: string) => warnings.push(text) };
  const { sources } = readSources(options);
  return (task: OptionTask): OptionResult => ({
    passes: runPlan(task, { ...setup, options, sources, progress: silent }),
    warnings: warnings.splice(0),
  });
});
