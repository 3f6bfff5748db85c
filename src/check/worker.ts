import { serveTasks } from "../world/worker-pool.ts";
import type { PassSetting } from "./check-once.ts";
import { type ClientTask, runClientTask } from "./client-run.ts";
import { type OptionTask, runPlan } from "./option-runs.ts";
import type { ModSource } from "./static/mod-source.ts";
import { readSources } from "./static/read-sources.ts";
import type { Note } from "./worker-task.ts";

serveTasks((_: undefined, tell: (note: Note) => void) => {
  const silent = () => {};
  let last: { mods: string; sources: ModSource[] } | undefined;
  return async (task: OptionTask | ClientTask) => {
    const options = { ...task.options, log: silent, stdout: silent, warn: (warning: string) => tell({ warning }) };
    const mods = JSON.stringify(options.mods);
    if (!last || last.mods !== mods) last = { mods, sources: readSources(options).sources };
    const setting: PassSetting = {
      options,
      only: task.only,
      effort: task.effort,
      sources: last.sources,
      progress: silent,
    };
    if (task.kind === "options") return runPlan(task, setting);
    const progress = (text: string) => tell({ progress: text });
    return runClientTask({ ...setting, half: task.half, progress, onFinding: (finding) => tell({ finding }) });
  };
});
