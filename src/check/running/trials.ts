import { fromText } from "../../vm/index.ts";
import type { Failure, World } from "../../world/index.ts";
import type { PassSetting } from "../check-once.ts";
import type { Findings } from "../finding.ts";
import { readGameNames } from "../game-names.ts";
import { type SourceFile, staticWarning } from "../static/mod-source.ts";
import type { ModAction } from "../static/stategraphs.ts";
import { survey } from "../survey.ts";
import { Inquest } from "./inquest.ts";
import { type Job, worldJob } from "./job.ts";
import { placeOfSubject } from "./placing.ts";
import type { Attempt, Session } from "./session.ts";

const MOST_PAIRED = 150;
const SAVE_HOOKS = ["OnSave", "OnPreLoad", "OnLoad", "LoadPostPass", "OnLoadPostPass", "SaveGame"];
const LAST_TRIALS = [
  ["reload", "saving the world and loading it again"],
  ["hud", "showing a player's HUD"],
];

export interface TrialSetting extends PassSetting {
  session: Session;
  findings: Findings;
  /** Whether some of the mods' code was left out after an error. */
  isIncomplete: boolean;
}

/** Runs every job that applies, and keeps count of what was tried. */
export class Trials {
  readonly spawned = new Set<string>();
  readonly performed = new Set<string>();
  count = 0;
  /** The mods' prefabs that stand alone, are saved, and have failed no trial. */
  private readonly sound = new Set<string>();
  private readonly inquest: Inquest;

  constructor(private readonly setting: TrialSetting) {
    this.inquest = new Inquest(setting);
  }

  get session(): Session {
    return this.setting.session;
  }

  get world(): World {
    return this.setting.session.world;
  }

  /** Tries what every other trial rests on: time passing, and a player. Returns the failure, if there is one. */
  runOpening(): Failure | undefined {
    return this.runJob(worldJob("idle")).failure ?? this.runJob(worldJob("join")).failure;
  }

  /** The first job for each subject. */
  plan(): Job[] {
    const jobs = this.setting.session.plan().filter((job) => this.isWanted(job.subject));
    return this.setting.half === "hosted" ? jobs.filter((job) => this.mayDifferForHosts(job)) : jobs;
  }

  run(jobs: Job[]): void {
    this.runAll([...jobs]);

    if (!this.isWanted("world") || this.setting.half === "hosted") return;
    const actions = survey<ModAction[]>(this.world, "actions");
    if (actions.every(({ id }) => this.performed.has(id))) return;
    this.runAll([{ ...worldJob("pairs", [...this.sound].slice(0, MOST_PAIRED)), suite: "action" }]);
  }

  /** These leave the world unfit for anything else. */
  runLastTrials(): void {
    const { session, progress, half } = this.setting;
    if (!this.isWanted("world")) return;
    session.resetForGood();
    this.inquest.closeControl();
    for (const [trial, doing] of LAST_TRIALS) {
      if (trial === "reload" && (half === "hosted" || !this.addsToSaves())) continue;
      if (trial === "hud" && half === "dedicated") continue;
      progress(doing);
      const job = worldJob(trial, [...this.sound]);
      const failure = session.run(job);
      this.count++;
      if (!failure) continue;
      this.inquest.reportUnrepeatable(job, { phase: trial, doing, jobs: [] }, failure);
      return;
    }
  }

  private runAll(queue: Job[]): void {
    const generated = readGameNames("generated");
    for (let job = queue.shift(); job; job = queue.shift()) {
      if (job.role === "patched" && !this.isHere(job)) continue;
      if (job.trial === "generate" && !generated.has(job.subject)) continue;
      queue.unshift(...this.runJob(job).notes.jobs);
    }
  }

  private runJob(job: Job): Attempt {
    this.setting.progress(`${job.subject}: ${job.trial}`);
    const attempt = this.setting.session.attempt(job);
    const { notes, failure } = attempt;
    this.count++;
    if (notes.spawned) this.spawned.add(job.subject);
    if (notes.performed) this.performed.add(notes.performed);
    if (job.trial === "spawn") this.inquest.standings.set(job.subject, notes.standing);
    if (notes.persists && notes.standing !== "helper" && job.role !== "prop") this.sound.add(job.subject);
    for (const unknown of notes.unknown ?? []) this.reportRecipe(job, unknown);
    if (failure) {
      this.sound.delete(job.subject);
      this.inquest.report(job, attempt, failure);
    }
    return attempt;
  }

  /** A reload costs a second start-up, so it is spared mods that can change nothing in a save. */
  private addsToSaves(): boolean {
    const setsHook = ({ facts }: SourceFile) => SAVE_HOOKS.some((hook) => facts?.assigned.has(hook));
    const { sources } = this.setting;
    return sources.some(({ files }) =>
      files.some((file) => setsHook(file) || file.path.startsWith("scripts/prefabs/")),
    );
  }

  private mayDifferForHosts(job: Job): boolean {
    if (job.suite !== "prefab" || job.role !== "added") return job.trial === "night";
    const { sources } = this.setting;
    const { mod, file = "" } = placeOfSubject(job, this.world, sources);
    const files = sources.find(({ folder }) => folder === mod)?.files ?? [];
    return files.some(({ path, facts }) => path === fromText(file) && facts?.asksIfDedicated);
  }

  private isWanted(subject: string): boolean {
    return this.setting.only?.includes(subject) ?? true;
  }

  private isHere(job: Job): boolean {
    const home = survey(this.world, "prefab_home", job.subject);
    if (home === "game") {
      this.setting.findings.add({
        severity: "unsupported",
        kind: "unsupported-prefab",
        phase: "spawn",
        message: `the prefab "${job.subject}" is the game's, and the built-in library lacks it. Run with --game PATH.`,
        ...placeOfSubject(job, this.world, this.setting.sources),
        stack: [],
        doing: `spawning ${job.subject}, which the mod patches`,
        subject: job.subject,
      });
    }
    return home === "here";
  }

  private reportRecipe(job: Job, unknown: string): void {
    const message = `the ${unknown} of the recipe ${job.subject} is not a prefab`;
    const place = placeOfSubject(job, this.world, this.setting.sources);
    const warning = staticWarning("recipe", place, message, "Correct the name, or add the prefab.");
    this.setting.findings.add({ ...warning, phase: "recipe", doing: `crafting ${job.subject}`, subject: job.subject });
  }
}
