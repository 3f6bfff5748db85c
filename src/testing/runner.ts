import { ScriptError } from "../world/index.ts";
import { BareStage } from "./bare-stage.ts";
import type { LineCounts } from "./coverage.ts";
import type { Job, Plan } from "./plan.ts";
import type { TestResult } from "./results.ts";
import { SpecRun } from "./spec-run.ts";
import type { Stage } from "./stage.ts";
import { WorldStage } from "./world-stage.ts";

export interface JobOutcome {
  results: TestResult[];
  coverage?: LineCounts;
  /** Whether the mod or the helper failed to load, so that no other file can run either. */
  isHopeless?: boolean;
}

/** Runs jobs one after another, and keeps its stage while the seed stays the same. */
export class Runner {
  private staged: { seed: number; stage: Stage } | undefined;

  constructor(private readonly plan: Plan) {}

  run(job: Job): JobOutcome {
    const { plan } = this;
    const { seed } = job;
    try {
      if (this.staged?.seed !== seed) {
        this.staged = undefined;
        this.staged = { seed, stage: plan.bare ? new BareStage(plan, seed) : new WorldStage(plan, seed) };
      }
    } catch (error) {
      if (!(error instanceof ScriptError)) throw error;
      const name = plan.bare ? "loading the helper" : "starting the world";
      return {
        results: [{ ...job, name, status: "failed", milliseconds: 0, failure: error.failure }],
        isHopeless: true,
      };
    }
    const { stage } = this.staged;
    return { results: new SpecRun(stage, plan, job).run(), coverage: stage.coverage?.take() };
  }
}
