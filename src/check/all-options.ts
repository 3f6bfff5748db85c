import { WorkerDied, WorkerPool } from "../world/worker-pool.ts";
import type { Pass, PassSetting } from "./check-once.ts";
import { affordableRuns, planConfigurations } from "./option-plans.ts";
import type { OptionTask } from "./option-runs.ts";
import type { Subject } from "./running/subjects.ts";
import { CHECK_WORKER, cloneable, type Note } from "./worker-task.ts";

interface OptionResult {
  passes: Pass[];
  warnings: string[];
}

/** The runs of --all-options. Workers do them all, so that one which runs out of memory loses only itself. */
export class AllOptions {
  private readonly pool: WorkerPool<OptionTask, Pass[], Note>;
  private results: Promise<OptionResult>[] = [];

  constructor(
    private readonly setting: PassSetting,
    threadCount: number,
    private readonly mostRuns?: number,
  ) {
    this.pool = new WorkerPool(CHECK_WORKER, undefined, threadCount - 1);
  }

  /** Call it once the default configuration has loaded. */
  begin(planned: Subject[], loaded: string[]): void {
    const { options, sources, only, effort } = this.setting;
    const subjects = planned.filter(({ mod }) => mod).map(({ name }) => name);
    const mods = sources.map(({ mod }) => mod);
    const plans = planConfigurations(mods, options.config ?? {}, this.mostRuns ?? affordableRuns(subjects.length));
    const shared = { kind: "options" as const, options: cloneable(options), only, effort, subjects, loaded };
    this.results = plans.map((plan) => this.run({ ...plan, ...shared }));
    // After a failure elsewhere, nobody waits for these.
    for (const result of this.results) result.catch(() => {});
  }

  /** The passes in the order of their plans, whichever thread ran them. */
  async finish(): Promise<Pass[]> {
    const passes: Pass[] = [];
    this.pool.grow();
    for (const [index, pending] of this.results.entries()) {
      this.setting.progress(`options ${index + 1} of ${this.results.length}`, index / this.results.length);
      const result = await pending;
      for (const warning of result.warnings) this.setting.options.warn?.(warning);
      passes.push(...result.passes);
    }
    return passes;
  }

  stop(): Promise<void> {
    return this.pool.close();
  }

  private async run(task: OptionTask): Promise<OptionResult> {
    try {
      const warnings: string[] = [];
      const passes = await this.pool.run(task, (note) => "warning" in note && warnings.push(note.warning));
      return { passes, warnings };
    } catch (error) {
      if (!(error instanceof WorkerDied)) throw error;
      const message = `one run of --all-options was lost: ${error.message}`;
      const fix = "Check these options by themselves, with --config.";
      const lost = { kind: "run-lost", phase: "load", message, fix, config: task.config, stack: [] };
      const findings = [{ severity: "warning" as const, ...lost }];
      return { passes: [{ mods: [], trials: 0, findings, coverage: [], notRun: [] }], warnings: [] };
    }
  }
}
