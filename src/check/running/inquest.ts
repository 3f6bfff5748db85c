import { fromText } from "../../vm/index.ts";
import type { Failure } from "../../world/index.ts";
import { type Finding, identityOf, type Place } from "../finding.ts";
import { FIX_FOR_STALE_COPY } from "../fixes.ts";
import { optionsFor } from "../loader.ts";
import { survey } from "../survey.ts";
import type { Job, Notes } from "./job.ts";
import { placeOfModule, placeOfStaleCopy, placeOfSubject } from "./placing.ts";
import { type Attempt, Session } from "./session.ts";
import { toFinding } from "./to-finding.ts";
import type { TrialSetting } from "./trials.ts";
import { judge } from "./verdict.ts";

/** These are faults of the line itself, whatever state the world is in. */
const CERTAIN_KINDS = new Set(["undeclared-global", "syntax", "encoding", "missing-file", "path-case", "limit"]);

/** Turns the trials' failures into findings, after the experiments that tell whose fault each is. */
export class Inquest {
  readonly standings = new Map<string, Notes["standing"]>();
  /** Places in the library that have failed for something other than a mod's own prefab. */
  private readonly sharedSites = new Set<string>();
  private control?: Session;

  constructor(private readonly setting: TrialSetting) {}

  report(job: Job, { notes, wasUntouched }: Attempt, failure: Failure): void {
    const { findings } = this.setting;
    const isInMod = hasModFrame(failure);
    const finding = this.weigh(job, notes, failure);
    if (!finding || findings.hasAsCertain(finding) || this.isAtSharedSite(failure)) return;
    if (finding.severity === "unsupported" || (isInMod && CERTAIN_KINDS.has(finding.kind))) {
      findings.add(finding);
      return;
    }

    // What an earlier trial left behind can fail during this one, so it must fail in an untouched world too.
    if (!wasUntouched && !this.recurs(job, finding)) {
      const doubt = "it did not happen again in a new world, so an earlier trial may have caused it";
      if (isInMod) findings.add({ ...finding, severity: "warning", doubt });
    } else if (isInMod || (job.role === "added" && !notes.preparing)) {
      findings.add(finding);
    } else {
      this.reportInLibrary(job, notes, failure);
    }
  }

  /** For a trial that cannot be run again. */
  reportUnrepeatable(job: Job, notes: Notes, failure: Failure): void {
    const { findings } = this.setting;
    const finding = this.weigh(job, notes, failure);
    if (finding && !this.isAtSharedSite(failure) && !findings.has(finding)) findings.add(finding);
  }

  /** Frees the world with no mods, if there is one. */
  closeControl(): void {
    this.control = undefined;
  }

  private isAtSharedSite(failure: Failure): boolean {
    return !hasModFrame(failure) && this.sharedSites.has(siteOf(failure));
  }

  private recurs(job: Job, finding: Finding): boolean {
    const { notes, failure } = this.setting.session.attempt(job);
    const second = failure && this.weigh(job, notes, failure);
    return second !== undefined && identityOf(second) === identityOf(finding);
  }

  /** The library failed on one of its own things. That is a finding only if it does not without the mods. */
  private reportInLibrary(job: Job, notes: Notes, failure: Failure): void {
    this.sharedSites.add(siteOf(failure));
    const unmodded = this.withoutMods(job);
    if (unmodded && siteOf(unmodded) === siteOf(failure)) return;
    // A mod may rely on the game's own internals, which the built-in library does not have.
    const needsMods = !unmodded && this.setting.session.world.library.kind === "game";
    const finding = this.weigh(job, notes, failure, needsMods);
    if (finding) this.setting.findings.add(finding);
  }

  private withoutMods(job: Job): Failure | undefined {
    if (!this.control) {
      this.control = new Session(optionsFor(this.setting.options, []), new Map());
      this.control.start();
    }
    this.control.reset();
    return this.control.attempt(job).failure;
  }

  private weigh(job: Job, notes: Notes, failure: Failure, needsMods = false): Finding | undefined {
    const { sources, session, isIncomplete } = this.setting;
    const hasGlobal = (name: string) => job.trial === "reload" || survey<boolean>(session.world, "has_global", name);
    const diagnosed = toFinding(failure, notes.phase, notes.doing, { sources, hasGlobal });
    const source = sources.find(({ folder }) => folder === (diagnosed.finding.mod ?? job.mod));
    const subject = fromText(job.subject);
    const finding = judge(diagnosed, {
      job,
      notes,
      isIncomplete,
      needsMods,
      standing: notes.standing ?? this.standings.get(job.subject),
      configuredByOwner: source?.files.some(({ facts }) => facts?.configured.has(subject)) ?? false,
      handedOn: source?.files.some(({ facts }) => facts?.handedOn.has(subject)) ?? false,
      clientOnly: source?.mod.info.clientOnly ?? false,
      hosted: this.setting.options.hosted ?? false,
      library: session.world.library.kind,
    });
    if (!finding) return undefined;
    const place = finding.file === undefined ? this.placeOf(job, failure) : {};
    return { ...finding, ...place, subject: job.role ? job.subject : undefined };
  }

  private placeOf(job: Job, failure: Failure): Place & Pick<Finding, "fix"> {
    const { sources, session } = this.setting;
    const stale = placeOfStaleCopy(failure, session.world, sources);
    if (stale) return { ...stale, fix: FIX_FOR_STALE_COPY };
    const place = placeOfSubject(job, session.world, sources);
    return place.file === undefined ? { ...place, ...placeOfModule(failure, sources) } : place;
  }
}

function hasModFrame({ frames }: Failure): boolean {
  return frames.some(({ mod }) => mod);
}

function siteOf({ frames, message }: Failure): string {
  const frame = frames.find(({ origin }) => origin === "library");
  return `${frame?.file}:${frame?.line}: ${message}`;
}
