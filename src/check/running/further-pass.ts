import type { Failure, WorldOptions } from "../../world/index.ts";
import type { PassSetting } from "../check-once.ts";
import type { Finding, Findings } from "../finding.ts";
import type { Loader } from "../loader.ts";
import { survey } from "../survey.ts";
import type { Session } from "./session.ts";
import { toFinding } from "./to-finding.ts";

/** A kind of run that was not made, and what would make it. */
export interface NotRun {
  kind: string;
  why: string;
}

/** What a kind of run beyond the server's search works with. Whatever it runs of the mods counts as entered. */
export class PassContext {
  readonly notRun: NotRun[] = [];
  /** How many trials these passes made. */
  trials = 0;

  constructor(
    readonly setting: PassSetting,
    readonly findings: Findings,
    /** The search's world, started. `session.reset()` puts it back as it was then. */
    readonly session: Session,
    readonly loader: Loader,
  ) {}

  /** An error at the innermost frame in a mod. Change it as needed, and give it to `findings.add`. */
  toFinding(failure: Failure, phase: string, doing: string): Finding {
    const hasGlobal = (name: string) => survey<boolean>(this.session.world, "has_global", name);
    return toFinding(failure, phase, doing, { sources: this.loader.sources, hasGlobal }).finding;
  }

  /** Another world with the same mods, less the code that failed to load. It has not started. */
  open(options: WorldOptions = {}): Session {
    return this.loader.open(options);
  }
}

export type FurtherPass = (context: PassContext) => void;
