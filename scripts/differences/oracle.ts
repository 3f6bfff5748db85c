import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { readCacheFile, writeCacheFile } from "../../src/cache-file.ts";
import { cacheFolder } from "../../src/world/cache-folder.ts";
import type { Fields } from "./observer.ts";
import type { Surveys } from "./sequence.ts";
import { FOLDER, type Outcome, Stage } from "./stage.ts";
import { type Survey, Surveyor } from "./survey.ts";

/** The files that decide what the game's side of a sequence is. */
const INSTRUMENTS = ["stage.ts", "steady.ts", "observer.ts", "wording.ts", "vocabulary.lua", "unchanging.ts"];

const SURVEYORS = ["survey.ts", "subjects.ts"];

const sourceOf = (file: string) => readFileSync(join(FOLDER, file), "utf8");
const digest = (...parts: string[]) => createHash("sha256").update(parts.join("\0")).digest("hex").slice(0, 20);

/** A file of remembered answers. */
class Memo<T> {
  private readonly answers: Record<string, T>;
  private isChanged = false;

  constructor(private readonly path?: string) {
    this.answers = JSON.parse((path && readCacheFile(path, "")?.toString()) || "{}");
  }

  get(question: string, find: () => T): T {
    this.isChanged ||= !(question in this.answers);
    this.answers[question] ??= find();
    return this.answers[question];
  }

  save(): void {
    if (this.path && this.isChanged) writeCacheFile(this.path, "", Buffer.from(JSON.stringify(this.answers)));
  }
}

/** The game's side. Its scripts start only for a question that the user's cache cannot answer. */
export class Oracle {
  private readonly folder?: string;
  private started?: Stage;
  private outcomes = new Memo<Outcome>();

  constructor(
    private readonly game: string,
    isCached = true,
  ) {
    this.folder = isCached ? cacheFolder(`differences/${digest(resolve(game))}`) : undefined;
  }

  private get stage(): Stage {
    this.started ??= new Stage({ game: this.game });
    return this.started;
  }

  /** Surveys the built-in subjects, and keeps the methods that both libraries have. */
  surveys(builtIn: Map<string, string[]>): { surveys: Surveys; lacking: string[] } {
    const memo = this.memo<Survey>(`surveys-${digest(...SURVEYORS.map(sourceOf))}`);
    const surveys: Surveys = {};
    const lacking: string[] = [];
    let surveyor: Surveyor | undefined;
    for (const [subject, methods] of builtIn) {
      const survey = memo.get(subject, () =>
        this.stage.inspect((world) => {
          surveyor ??= new Surveyor(world);
          return surveyor.survey(subject);
        }),
      );
      const shared = methods.filter((name) => Object.hasOwn(survey.methods, name));
      lacking.push(
        ...Object.keys(survey.methods).flatMap((name) => (methods.includes(name) ? [] : `${subject}.${name}`)),
      );
      surveys[subject] = { ...survey, methods: Object.fromEntries(shared.map((name) => [name, survey.methods[name]])) };
    }
    memo.save();
    return { surveys, lacking };
  }

  /** Keeps what `body` asks about a subject in that subject's file. */
  about<T>(subject: string, body: () => T): T {
    this.outcomes = this.memo(`${subject}-${digest(subject, ...INSTRUMENTS.map(sourceOf))}`);
    const result = body();
    this.outcomes.save();
    return result;
  }

  run(lines: string[], fields: Fields, direction = 1): Outcome {
    const question = digest(...lines, JSON.stringify(fields), String(direction));
    return this.outcomes.get(question, () => this.stage.run(lines, fields, direction));
  }

  private memo<T>(name: string): Memo<T> {
    return new Memo(this.folder && join(this.folder, `${name}`));
  }
}
