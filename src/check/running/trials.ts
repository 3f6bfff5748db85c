import { fromText } from "../../vm/index.ts";
import type { Failure } from "../../world/index.ts";
import { type Finding, type Findings, identityOf, type Place } from "../finding.ts";
import { readGameNames } from "../game-names.ts";
import { ask } from "../lua-data.ts";
import { type ModSource, type SourceFile, staticWarning } from "../static/mod-source.ts";
import type { ModAction } from "../static/stategraphs.ts";
import type { Job, Notes } from "./job.ts";
import type { Attempt, Session } from "./session.ts";
import { toFinding } from "./to-finding.ts";
import { judge } from "./verdict.ts";

const SURVEY = "dstlab/check/survey";
const MOST_PAIRED = 150;
const SAVE_HOOKS = ["OnSave", "OnPreLoad", "OnLoad", "LoadPostPass", "OnLoadPostPass", "SaveGame"];
const LAST_TRIALS = [
  ["reload", "saving the world and loading it again"],
  ["hud", "showing a player's HUD"],
];

export interface TrialSetting {
  session: Session;
  sources: ModSource[];
  findings: Findings;
  incomplete: boolean;
  /** Subjects to try, when not all. */
  only?: string[];
  progress(text: string): void;
}

/** Runs every job that applies, and turns the failures into findings. */
export class Trials {
  readonly spawned = new Set<string>();
  readonly performed = new Set<string>();
  count = 0;
  private readonly standings = new Map<string, Notes["standing"]>();
  /** The mods' prefabs that stand alone, are saved, and have failed no trial. */
  private readonly sound = new Set<string>();

  constructor(private readonly setting: TrialSetting) {}

  run(): void {
    const { session } = this.setting;
    this.runAll(session.plan().filter((job) => this.isWanted(job.subject)));

    const actions = ask<ModAction[]>(session.world, SURVEY, "actions");
    if (!this.isWanted("world") || actions.every(({ id }) => this.performed.has(id))) return;
    const detail = [...this.sound].slice(0, MOST_PAIRED).join("\n");
    this.runAll([{ suite: "action", subject: "world", trial: "pairs", detail }]);
  }

  private runAll(queue: Job[]): void {
    const { progress } = this.setting;
    const generated = readGameNames("generated");
    for (let job = queue.shift(); job; job = queue.shift()) {
      if (job.role === "patched" && !this.isHere(job)) continue;
      if (job.trial === "generate" && !generated.has(job.subject)) continue;
      progress(`${job.subject}: ${job.trial}`);
      queue.unshift(...this.runJob(job).notes.jobs);
    }
  }

  /** These leave the world unfit for anything else. */
  runLastTrials(): void {
    const { session, findings, progress } = this.setting;
    if (!this.isWanted("world")) return;
    session.reset();
    for (const [trial, doing] of LAST_TRIALS) {
      if (trial === "reload" && !this.addsToSaves()) continue;
      progress(doing);
      const job: Job = { suite: "world", subject: "world", trial, detail: [...this.sound].join("\n") };
      const failure = session.run(job);
      this.count++;
      if (!failure) continue;
      const finding = this.weigh(job, { phase: trial, doing, jobs: [] }, failure);
      if (finding && !findings.has(finding)) findings.add(finding);
      return;
    }
  }

  /** A reload costs a second start-up, so it is spared mods that can change nothing in a save. */
  private addsToSaves(): boolean {
    const setsHook = ({ facts }: SourceFile) => SAVE_HOOKS.some((hook) => facts?.assigned.has(hook));
    const { sources } = this.setting;
    return sources.some(({ files }) =>
      files.some((file) => setsHook(file) || file.path.startsWith("scripts/prefabs/")),
    );
  }

  private isWanted(subject: string): boolean {
    return this.setting.only?.includes(subject) ?? true;
  }

  private isHere(job: Job): boolean {
    const home = ask(this.setting.session.world, SURVEY, "prefab_home", job.subject);
    if (home === "game") {
      this.setting.findings.add({
        severity: "unsupported",
        kind: "unsupported-prefab",
        phase: "spawn",
        message: `the prefab "${job.subject}" is the game's, and the built-in library lacks it. Run with --game PATH.`,
        ...this.sourceOf(job)?.placeOf(job.subject),
        stack: [],
        doing: `spawning ${job.subject}, which the mod patches`,
        subject: job.subject,
      });
    }
    return home === "here";
  }

  private runJob(job: Job): Attempt {
    const attempt = this.setting.session.attempt(job);
    const { notes, failure } = attempt;
    this.count++;
    if (notes.spawned) this.spawned.add(job.subject);
    if (notes.performed) this.performed.add(notes.performed);
    if (job.trial === "spawn") this.standings.set(job.subject, notes.standing);
    if (notes.persists && notes.standing !== "helper" && job.role !== "prop") this.sound.add(job.subject);
    for (const unknown of notes.unknown ?? []) this.reportRecipe(job, unknown);
    if (failure) {
      this.sound.delete(job.subject);
      this.report(job, attempt, failure);
    }
    return attempt;
  }

  private report(job: Job, { notes, wasUntouched }: Attempt, failure: Failure): void {
    const { findings, session } = this.setting;
    const finding = this.weigh(job, notes, failure);
    if (!finding || findings.hasAsCertain(finding)) return;
    if (finding.severity !== "error" || wasUntouched || CERTAIN_KINDS.has(finding.kind)) {
      findings.add(finding);
      return;
    }

    // What an earlier trial left behind can fail during this one, so an error must happen in an untouched world.
    const again = session.attempt(job);
    const second = again.failure && this.weigh(job, again.notes, again.failure);
    const recurs = second !== undefined && identityOf(second) === identityOf(finding);
    const doubt = "it did not happen again in a new world, so an earlier trial may have caused it";
    findings.add(recurs ? finding : { ...finding, severity: "warning", doubt });
  }

  private weigh(job: Job, notes: Notes, failure: Failure): Finding | undefined {
    const { sources, session, incomplete } = this.setting;
    const hasGlobal = (name: string) =>
      job.trial === "reload" || ask<boolean>(session.world, SURVEY, "has_global", name);
    const diagnosed = toFinding(failure, notes.phase, notes.doing, { sources, hasGlobal });
    const source = sources.find(({ folder }) => folder === (diagnosed.finding.mod ?? job.mod));
    const finding = judge(diagnosed, {
      job,
      notes,
      incomplete,
      standing: notes.standing ?? this.standings.get(job.subject),
      configuredByOwner: source?.files.some(({ facts }) => facts?.configured.has(fromText(job.subject))) ?? false,
      clientOnly: source?.mod.info.clientOnly ?? false,
    });
    if (!finding) return undefined;
    return {
      ...finding,
      ...(finding.file === undefined ? this.placeOfSubject(job) : {}),
      subject: job.role ? job.subject : undefined,
    };
  }

  private placeOfSubject(job: Job): Place {
    const { world } = this.setting.session;
    if (job.role !== "added" || job.suite === "recipe") return this.sourceOf(job)?.placeOf(job.subject) ?? {};
    const definition = ask<{ chunk: string; line: number } | undefined>(world, SURVEY, "constructor_of", job.subject);
    const frame = definition && world.sources.frameOf({ ...definition, chunk: fromText(definition.chunk) });
    if (frame?.mod) return { mod: frame.mod.folder, file: frame.mod.file, line: frame.line };
    return this.sourceOf(job)?.placeOf(job.subject) ?? {};
  }

  private reportRecipe(job: Job, unknown: string): void {
    const message = `the ${unknown} of the recipe ${job.subject} is not a prefab`;
    const warning = staticWarning("recipe", this.placeOfSubject(job), message, "Correct the name, or add the prefab.");
    this.setting.findings.add({ ...warning, phase: "recipe", doing: `crafting ${job.subject}`, subject: job.subject });
  }

  private sourceOf(job: Job): ModSource | undefined {
    const { sources } = this.setting;
    return (
      sources.find(({ folder }) => folder === job.mod) ?? sources.find((one) => one.mentions(fromText(job.subject)))
    );
  }
}

/** These are faults of the line itself, whatever state the world is in. */
const CERTAIN_KINDS = new Set(["undeclared-global", "syntax", "encoding", "missing-file", "path-case", "limit"]);
