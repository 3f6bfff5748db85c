import { fromText } from "../../vm/index.ts";
import type { Failure } from "../../world/index.ts";
import type { Finding, Place } from "../finding.ts";
import { optionsFor } from "../loader.ts";
import { survey } from "../survey.ts";
import type { Grounds } from "./grounds.ts";
import { needsMaker } from "./makers.ts";
import { placeOfBorrower, placeOfModule, placeOfSaver, placeOfStaleCopy, placeOfSubject } from "./placing.ts";
import { Session } from "./session.ts";
import { shrink } from "./shrink.ts";
import { describe, type Notes, type Step } from "./step.ts";
import { fileOfPrefab } from "./subjects.ts";
import { toFinding } from "./to-finding.ts";
import { doubtAbout, type Evidence, unmadeDoubt } from "./verdict.ts";

/** A trial that failed in its last step, and the notes of each step. */
export interface Crash {
  trial: Step[];
  notes: Notes[];
  failure: Failure;
}

const MOST_INQUESTS_A_SITE = 3;
const FIX_FOR_SAVE_DATA = "Save numbers, strings and tables of them. For an entity, save its GUID or its save record.";

/** Turns failures into findings, after the experiments that tell whose fault each is. */
export class Inquest {
  private readonly inquests = new Map<string, number>();
  /** Failures of prefabs that were spawned without their maker, until the search has had its chance to find that. */
  private readonly held: { crash: Crash; finding: Finding; unmade: string }[] = [];
  private control?: Session;
  private hasControlStarted = false;

  constructor(private readonly grounds: Grounds) {}

  report(whole: Crash): void {
    const site = siteOf(whole.failure);
    const count = this.inquests.get(site) ?? 0;
    if (count >= MOST_INQUESTS_A_SITE || !this.isAboutMods(whole)) return;
    this.inquests.set(site, count + 1);
    if (whole.failure.kind === "unsupported" || whole.failure.kind === "limit") {
      this.conclude(whole);
      return;
    }
    let crash = whole;
    shrink(whole.trial, (trial) => {
      const again = this.replay(trial, site);
      crash = again ?? crash;
      return again !== undefined;
    });
    const inRealTime = crash.notes.some(({ hurried }) => hurried) ? this.replay(crash.trial, site, false) : crash;
    if (inRealTime && this.isAboutMods(inRealTime)) this.conclude(inRealTime);
  }

  /** For a trial that is too slow to play again. */
  conclude(crash: Crash): void {
    const needsControl = !this.isInMod(crash) && !this.isOwnPrefab(crash) && crash.failure.kind !== "unsupported";
    const unmodded = needsControl ? this.withoutMods(crash.trial) : undefined;
    if (unmodded === "fails") return;
    // A mod may rely on the game's own internals, which the built-in library does not have.
    const { finding, unmade } = this.weigh(crash, unmodded === "passes" && this.grounds.world.library.kind === "game");
    if (!finding.doubt) this.inquests.set(siteOf(crash.failure), MOST_INQUESTS_A_SITE);
    if (unmade && finding.doubt === unmadeDoubt(unmade)) this.held.push({ crash, finding, unmade });
    else this.grounds.findings.add(finding);
  }

  /** Settles each held failure by doing the same to a prefab that its maker has set up, if the search found one. */
  close(): void {
    for (const { crash, finding, unmade } of this.held.splice(0)) {
      const making = this.grounds.makers.get(unmade);
      const after = crash.trial.filter(({ cause, subject }) => cause !== "spawn" || subject !== unmade);
      const again = making && this.replay([...making, ...after], siteOf(crash.failure), false);
      const isStillUnmade = again?.notes.some(({ conjured }) => conjured?.includes(unmade));
      if (again && !isStillUnmade) this.grounds.findings.add(this.weigh(again).finding);
      else if (!making) this.grounds.findings.add(finding);
    }
    this.control = undefined;
  }

  private replay(trial: Step[], site: string, isHurried = true): Crash | undefined {
    const crash = playThrough(this.grounds.session, trial, isHurried);
    this.grounds.coverage.absorb();
    return crash && siteOf(crash.failure) === site ? crash : undefined;
  }

  private withoutMods(trial: Step[]): "passes" | "fails" | "unknown" {
    const { options } = this.grounds;
    const isMods = (name = "") => this.grounds.subjects.get(name)?.role === "added";
    const usesMods = trial.some(({ subject, other }) => isMods(subject) || isMods(other));
    if (usesMods || trial.some(({ cause }) => cause === "reload")) return "unknown";
    if (!this.control) {
      this.control = new Session({ ...optionsFor(options, []), fault: undefined }, new Map());
      this.hasControlStarted = this.control.start() === undefined;
    }
    // A world of a mod's own location does not start without that mod.
    if (!this.hasControlStarted) return "unknown";
    return playThrough(this.control, trial, true) ? "fails" : "passes";
  }

  private isInMod({ failure, notes }: Crash): boolean {
    return failure.frames.some(({ mod }) => mod) || notes.at(-1)?.saver?.chunk !== undefined;
  }

  private isOwnPrefab({ trial, notes }: Crash): boolean {
    const { cause, subject, other = "" } = trial[trial.length - 1];
    const names = notes.at(-1)?.spawning ? [notes.at(-1)?.spawning] : [subject, other];
    if (notes.at(-1)?.joining && cause !== "join") return false;
    return cause === "craft" || names.some((name = "") => this.grounds.subjects.get(name)?.role === "added");
  }

  /** Not when check's own Lua failed, nor the library on something that check brought in by itself. */
  private isAboutMods(crash: Crash): boolean {
    const { failure, notes, trial } = crash;
    const { cause, subject } = trial[trial.length - 1];
    const last = notes[notes.length - 1];
    if (last.unreal) return false;
    if (this.isInMod(crash)) return true;
    const role = this.grounds.subjects.get(last.spawning ?? subject)?.role;
    if (failure.kind === "unsupported")
      return /^(spawn|live|join|craft)$/.test(cause) && /added|patched/.test(`${role}`);
    const isInLibrary = failure.frames.some(({ origin }) => origin === "library") || last.saver !== undefined;
    return isInLibrary && role !== "extra" && cause !== "generate";
  }

  private weigh(crash: Crash, needsMods = false): { finding: Finding; unmade?: string } {
    const { sources, session, world, subjects } = this.grounds;
    const { trial, failure } = crash;
    const [step, notes] = [trial[trial.length - 1], crash.notes[trial.length - 1]];
    const causeOf = ({ cause }: Step) =>
      session.causes.get(cause) ?? { name: cause, phase: cause, doing: cause, keys: "" };
    let [phase, doing] = [causeOf(step).phase, describe(step, causeOf(step))];
    if (notes.spawning) [phase, doing] = ["spawn", `spawning ${notes.spawning}`];
    // Only a host's game can say whether what follows a HUD is real.
    if (crash.notes.some(({ seated }) => seated)) phase = "hud";
    const hasGlobal = (name: string) => step.cause === "reload" || survey<boolean>(world, "has_global", name);
    const diagnosed = toFinding(failure, phase, doing, { sources, hasGlobal });
    const saver = placeOfSaver(notes, world);
    if (notes.saver) Object.assign(diagnosed.finding, { kind: "bad-save-data", fix: FIX_FOR_SAVE_DATA }, saver);

    const evidence = this.evidenceOf(crash, diagnosed.finding, needsMods);
    const doubt = failure.kind === "unsupported" ? undefined : doubtAbout(diagnosed, evidence);
    const subject = step.cause === "craft" ? this.grounds.recipes.get(step.subject) : subjects.get(step.subject);
    const finding: Finding = {
      ...diagnosed.finding,
      ...(diagnosed.finding.file === undefined ? this.placeOf(subject, failure) : {}),
      ...placeOfStaleCopy(failure, world, sources),
      ...(doubt ? { severity: "warning", doubt } : {}),
      ...(step.cause === "rpc" && doubt === evidence.invented && doubt ? { kind: "unchecked-rpc" } : {}),
      subject: subject && subject.role !== "extra" && trial.length <= 3 ? subject.name : undefined,
      trial: trial.map((one) => ({ ...one, doing: describe(one, causeOf(one)) })),
    };
    if (step.cause === "reconfigure" && failure.frames.some(({ name }) => name === "InitializeModMain")) {
      finding.trial = finding.trial?.slice(-1);
      finding.fix = `${finding.fix} The mod fails to load with one of those values, and --all-options names it.`;
    }
    return { finding, unmade: evidence.unmade };
  }

  private evidenceOf(crash: Crash, finding: Finding, needsMods: boolean): Evidence {
    const { sources, session, world, subjects, standings, options, isIncomplete } = this.grounds;
    const { spawning } = crash.notes[crash.notes.length - 1];
    // A reload's trial is not shrunk, so most of what it spawned had no part in the failure.
    const isReload = /^re(load|configure)$/.test(crash.trial[crash.trial.length - 1].cause);
    const tookPart = (name: string) => finding.stack.some(({ file }) => file === fileOfPrefab(world, name).file);
    const conjured = crash.notes.flatMap((notes) => notes.conjured ?? []).filter((name) => !isReload || tookPart(name));
    const isUnmade = (name: string) =>
      subjects.get(name)?.role === "added"
        ? needsMaker(name, standings.get(name), world, sources)
        : subjects.get(name)?.role !== "prop" && standings.get(name) === "helper";
    const crafted = crash.trial.flatMap(({ cause, subject }) => (cause === "craft" ? subject : []));
    const isDedicated = !options.hosted && !crash.notes.some(({ seated }) => seated);
    const isGamesLoading = crash.trial.at(-1)?.cause === "generate" && !finding.stack[0]?.mod;
    const doubts = crash.trial.map(({ cause }, at) => crash.notes[at].doubt ?? session.causes.get(cause)?.doubt);
    return {
      invented: doubts.find(Boolean) ?? (isGamesLoading ? "the game's own code expects saved data here" : undefined),
      isBlamed: this.isInMod(crash) || needsMods || this.isOwnPrefab(crash),
      unmade: conjured.find((name) => name !== spawning && isUnmade(name)),
      misplaced: [...conjured, ...crafted].find(
        (name) => subjects.get(name)?.role === "added" && session.ask("is_misplaced", name),
      ),
      forClients: isDedicated ? conjured.find((name) => /placer$|^reticule/.test(name)) : undefined,
      lacksBoat: !this.grounds.isOnBoat && this.asksForBoat(crash, conjured),
      clientOnly: sources.find(({ folder }) => folder === finding.mod)?.mod.info.clientOnly ?? false,
      hosted: options.hosted ?? false,
      library: world.library.kind,
      isIncomplete,
    };
  }

  /** Goes by what the failing functions ask the world for. */
  private asksForBoat({ failure }: Crash, conjured: string[]): boolean {
    const { coverage, world, standings } = this.grounds;
    const site = failure.frames.find(({ mod }) => mod);
    const around = coverage.probe.functions.findLast(
      (fn) =>
        fn.firstLine <= (site?.line ?? 0) &&
        (site?.line ?? 0) <= fn.lastLine &&
        coverage.placeOf(fn)?.file === site?.mod?.file,
    );
    const inner = failure.frames.find(({ origin }) => origin === "library" || origin === "mod");
    const innerLine = inner?.origin === "library" ? world.sources.lineOf(fromText(inner.file), inner.line ?? 0) : "";
    const asked = `${around?.blocks.flatMap(({ names }) => names).join(" ")} ${innerLine}`;
    const isMoored = conjured.some((name) => standings.get(name) !== "item" && this.grounds.subjects.get(name)?.mod);
    return isMoored && /\bGet(Current)?Platform/.test(asked);
  }

  private placeOf(subject: Parameters<typeof placeOfSubject>[0], failure: Failure): Place {
    const { sources, world } = this.grounds;
    const place = placeOfSubject(subject, world, sources);
    const borrower = subject?.role === "added" && placeOfBorrower(failure, place, sources);
    if (borrower) return borrower;
    return place.file === undefined ? { ...place, ...placeOfModule(failure, sources) } : place;
  }
}

/** Plays a trial from the start, as far as its first failure. */
export function playThrough(session: Session, trial: Step[], isHurried: boolean): Crash | undefined {
  const notes: Notes[] = [];
  session.reset();
  for (const step of trial) {
    const outcome = session.play(step, isHurried);
    notes.push(outcome.notes);
    if (outcome.failure) return { trial: trial.slice(0, notes.length), notes, failure: outcome.failure };
  }
  return undefined;
}

export function siteOf({ frames, message }: Failure): string {
  const frame = frames.find(({ mod }) => mod) ?? frames.find(({ origin }) => origin === "library");
  return `${frame?.file}:${frame?.line}: ${message.split("\n")[0].replace(/0x[\da-f]+|\d{6}/gi, "")}`;
}
