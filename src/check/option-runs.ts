import type { Configuration } from "../world/index.ts";
import type { Pass, PassSetting } from "./check-once.ts";
import { checkServers } from "./check-servers.ts";
import { halve, type OptionPlan } from "./option-plans.ts";
import type { Job } from "./running/job.ts";

/** The runs of --all-options, which any number of threads work through together. */
export interface OptionWork {
  plans: OptionPlan[];
  /** The subjects that the default configuration has, and the mods that it loads. */
  subjects: string[];
  loaded: string[];
  /** The index of the next plan, in shared memory. */
  next: Int32Array;
}

/** The passes of one plan. Each finding says which configuration gave it. */
export interface OptionResult {
  index: number;
  passes: Pass[];
}

const SUBJECTS_IN_A_SURPLUS_RUN = 50;

/** Runs plans until none is left. */
export function runShare(work: OptionWork, setting: PassSetting): OptionResult[] {
  const results: OptionResult[] = [];
  for (let index = Atomics.add(work.next, 0, 1); index < work.plans.length; index = Atomics.add(work.next, 0, 1)) {
    const { config, surplus } = work.plans[index];
    const progress = (text: string) => setting.progress(`options ${index + 1} of ${work.plans.length}: ${text}`);
    const select = surplus === undefined ? undefined : (jobs: Job[]) => takeTurns(jobs, work.subjects, surplus);
    results.push({ index, passes: checkWith(config, { ...setting, progress, select }, work.loaded) });
  }
  return results;
}

/** A shared run that does not load has tried none of its values, so it is halved until the one at fault is alone. */
function checkWith(config: Configuration, setting: PassSetting, loaded: string[]): Pass[] {
  const options = { ...setting.options, config: { ...setting.options.config, ...config } };
  const pass = checkServers({ ...setting, options });
  const brokeLoading = pass.mods.some((mod) => !mod.loaded && loaded.includes(mod.folder));
  const halves = brokeLoading ? halve(config).flatMap((half) => checkWith(half, setting, loaded)) : [];
  return [...halves, { ...pass, findings: pass.findings.map((finding) => ({ ...finding, config })) }];
}

/** Keeps the jobs for the world, the props and what is new, and gives the other subjects a turn each. */
function takeTurns(jobs: Job[], usual: string[], turn: number): Job[] {
  const groups = Math.ceil(usual.length / SUBJECTS_IN_A_SURPLUS_RUN);
  const resting = new Set(usual.filter((_, index) => index % groups !== turn % groups));
  return jobs.filter(({ subject, role }) => role === undefined || role === "prop" || !resting.has(subject));
}
