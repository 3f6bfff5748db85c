import { type Failure, ScriptError } from "../../world/index.ts";
import type { PassContext } from "../running/further-pass.ts";
import type { Subject } from "../running/subjects.ts";
import type { ClientStage, Seat } from "./stage.ts";
import { judge } from "./verdict.ts";

export interface ClientTrial {
  seat: Seat;
  /** What check is doing, for the report. */
  doing: string;
  subject?: Subject;
  /** Set when the trial runs code with made-up values. */
  isProvoked?: boolean;
  play(): void;
}

/** Plays trials on the stage, and reports those that fail. */
export class Trials {
  /** Seats in which nobody can get into the game. */
  private readonly barred = new Set<Seat>();
  private isFresh = true;

  constructor(
    readonly stage: ClientStage,
    readonly context: PassContext,
  ) {}

  report(failure: Failure, trial: Omit<ClientTrial, "play">): void {
    const finding = judge(failure, trial, this);
    if (finding) this.context.findings.add(finding);
  }

  /** Whether a player can get into the game in this seat. */
  enter(seat: Seat): boolean {
    if (this.barred.has(seat)) return false;
    const failure = this.stage.take(seat);
    if (!failure) return true;
    this.barred.add(seat);
    this.report(failure, { seat, doing: `joining as ${seat.character}` });
    return false;
  }

  /** Whether the trial passed. One that fails after others have run must fail by itself too. */
  run(trial: ClientTrial): boolean {
    const wasFresh = this.isFresh;
    if (!this.enter(trial.seat)) return false;
    const failure = this.attempt(trial);
    if (!failure) return true;
    const finding = judge(failure, trial, this);
    if (!finding || this.context.findings.hasAsCertain(finding)) return false;
    const again = wasFresh ? failure : this.attempt(trial);
    if (again) this.report(again, trial);
    else if (finding.file !== undefined) {
      const doubt = finding.doubt ?? "it happened only after other trials in the same game";
      this.context.findings.add({
        ...finding,
        severity: finding.severity === "error" ? "warning" : finding.severity,
        doubt,
      });
    }
    return false;
  }

  /** Plays a trial and reports nothing. */
  attempt({ seat, play }: ClientTrial): Failure | undefined {
    const { stage } = this;
    this.context.trials++;
    const failure = stage.take(seat) ?? stage.attempt(play);
    this.isFresh = failure !== undefined;
    return failure;
  }

  /** Takes away what a trial brought. The game does not remove things so, and only a client's failure counts. */
  clear(): void {
    const { stage } = this;
    let failure: Failure | undefined;
    if (stage.client.player) failure = stage.attempt(() => stage.stagehand("clear"));
    else stage.spoil();
    if (failure?.side === "client") throw new ScriptError(failure);
  }
}
