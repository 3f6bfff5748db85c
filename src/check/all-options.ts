import type { Pass, PassSetting } from "./check-once.ts";
import { affordableRuns, planConfigurations } from "./option-plans.ts";
import { type OptionWork, runShare } from "./option-runs.ts";
import type { Job } from "./running/job.ts";
import { startThread, type Thread } from "./threads.ts";

/** The runs of --all-options. Other threads start on them while this one is still on the default configuration. */
export class AllOptions {
  private work?: OptionWork;
  private threads: Thread[] = [];

  constructor(
    private readonly setting: PassSetting,
    private readonly threadCount: number,
    private readonly mostRuns?: number,
  ) {}

  /** Call it once the default configuration has loaded. */
  begin(jobs: Job[], loaded: string[]): void {
    const { options, sources, only } = this.setting;
    const subjects = jobs.filter(({ role }) => role === "added" || role === "patched").map(({ subject }) => subject);
    const runs = this.mostRuns ?? affordableRuns(subjects.length);
    const mods = sources.map(({ mod }) => mod);
    const plans = planConfigurations(mods, options.config ?? {}, runs);
    const work = { plans, subjects, loaded, next: new Int32Array(new SharedArrayBuffer(4)) };
    this.work = work;
    const length = Math.min(this.threadCount - 1, plans.length);
    this.threads = Array.from({ length }, () => startThread({ options, only, work }));
  }

  /** The passes in the order of their plans, whichever thread ran them. */
  async finish(): Promise<Pass[]> {
    if (!this.work) return [];
    const own = runShare(this.work, this.setting);
    this.setting.progress("waiting for the last runs");
    const others = await Promise.all(this.threads.map(({ results }) => results));
    return [own, ...others]
      .flat()
      .sort((a, b) => a.index - b.index)
      .flatMap(({ passes }) => passes);
  }

  stop(): void {
    for (const thread of this.threads) thread.stop();
  }
}
