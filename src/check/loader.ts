import { fromText } from "../vm/index.ts";
import { type Failure, type Frame, World, type WorldOptions } from "../world/index.ts";
import type { Finding, Findings } from "./finding.ts";
import { Session } from "./running/session.ts";
import { toFinding } from "./running/to-finding.ts";
import { FOLLOWS_FROM_OMISSION } from "./running/verdict.ts";
import { findMissingNames } from "./static/globals.ts";
import type { ModSource } from "./static/mod-source.ts";
import { withFunctionEmptied } from "./static/rewrite.ts";
import { survey } from "./survey.ts";

const MOST_RETRIES = 12;

/** Starts worlds with as much of the mods as will run. What fails is reported, and left out of the next start. */
export class Loader {
  /** The folders of the mods with a file that did not load. */
  readonly broken = new Set<string>();
  /** Whether some code of the remaining mods is left out. */
  isIncomplete = false;
  private readonly replaced = new Map<string, string>();
  private retries = 0;
  private bareWorld?: World;

  constructor(
    private readonly options: WorldOptions,
    /** The mods that are still in the run. */
    public sources: ModSource[],
    private readonly findings: Findings,
  ) {}

  /** Undefined when no mod loads. */
  start(): Session | undefined {
    while (this.sources.length > 0) {
      const session = this.open();
      const failure = session.start();
      if (!failure) return session;
      this.recover(session, failure);
    }
    return undefined;
  }

  open(options: WorldOptions = {}): Session {
    return new Session({ ...optionsFor(this.options, this.sources), ...options }, this.replaced);
  }

  /** Makes the mod's function that the library called return at once. False if there is none to leave out. */
  leaveOutCallback({ frames, kind }: Failure): boolean {
    // Whoever constructs an object goes on to use it, so a constructor is not left out by itself.
    const isLibraryCall = (caller?: Frame) => !caller?.mod && caller?.file !== "scripts/class.lua";
    const entry = frames.find((frame, index) => frame.mod && isLibraryCall(frames[index + 1]));
    const source = this.sources.find(({ folder }) => folder === entry?.mod?.folder);
    if (kind === "unsupported" || !source || !entry?.mod || entry.line === undefined) return false;
    const file = fromText(entry.mod.file);
    const text = withFunctionEmptied(this.replaced.get(source.luaPath(file)) ?? source.read(file), entry.line);
    return text !== undefined && this.leaveOut(source.luaPath(file), text);
  }

  private recover(session: Session, failure: Failure): void {
    const { sources, findings } = this;
    const hasGlobal = (name: string) => survey<boolean>(this.bare(), "has_global", name);
    const { finding, miscased, missingFile } = toFinding(failure, "load", "loading the mods", { sources, hasGlobal });
    const culprits = culpritsOf(finding, sources);
    findings.add(this.weighed(placed(finding, failure, culprits[0])));
    if (miscased) {
      // It loads on Windows, so go on as Windows would.
      const { source, wanted, found } = miscased;
      if (this.replace(source.luaPath(wanted), source.read(found))) return;
    }
    const isInPrefabFile = failure.frames.some(({ name }) => name === "LoadPrefabFile" || name === "RegisterPrefabs");
    if (session.hasLoadedScripts && !isInPrefabFile && this.leaveOutCallback(failure)) return;

    for (const { folder } of culprits) this.broken.add(folder);
    const prefabFile = isInPrefabFile ? prefabFileOf(failure) : undefined;
    const absentFile = /^prefabs\//.test(missingFile ?? "") && culprits[0].luaPath(`scripts/${missingFile}.lua`);
    const path = prefabFile ?? absentFile;
    if (path && this.leaveOut(path, "")) return;

    if (finding.severity === "error") {
      for (const name of findMissingNames(this.bare(), culprits, session.world.sources.modChunks)) findings.add(name);
    }
    this.sources = sources.filter((source) => !culprits.includes(source));
  }

  private weighed(finding: Finding): Finding {
    const isDoubtful = this.isIncomplete && finding.severity === "error" && finding.kind === "nil-value";
    return isDoubtful ? { ...finding, severity: "warning", doubt: FOLLOWS_FROM_OMISSION } : finding;
  }

  private leaveOut(path: string, rest: string): boolean {
    const isReplaced = this.replace(path, rest);
    this.isIncomplete ||= isReplaced;
    return isReplaced;
  }

  private replace(path: string, text: string): boolean {
    if (this.replaced.get(path) === text || this.retries++ >= MOST_RETRIES) return false;
    this.replaced.set(path, text);
    return true;
  }

  private bare(): World {
    this.bareWorld ??= World.create({
      ...optionsFor(this.options, []),
      save: undefined,
      worldText: undefined,
      generate: undefined,
    });
    return this.bareWorld;
  }
}

/** The options for a world with only these of the mods. */
export function optionsFor(options: WorldOptions, sources: ModSource[]): WorldOptions {
  const hasOption = (key: string) =>
    sources.some(({ folder, mod }) => mod.info.options.some(({ name }) => [name, `${folder}:${name}`].includes(key)));
  const isWhole = sources.length === options.mods?.length;
  const config = Object.fromEntries(Object.entries(options.config ?? {}).filter(([key]) => isWhole || hasOption(key)));
  return {
    ...options,
    config,
    onlyGivenMods: true,
    savedPlayers: options.savedPlayers ?? 0,
    mods: sources.map(({ mod }) => mod.path),
  };
}

/** The words of a message that could be the name of a mod's file, asset or prefab. */
function namesIn(message: string): string[] {
  const words = message.match(/[\w./-]{3,}/g) ?? [];
  return words.filter((word) => word.includes("/")).flatMap((word) => [word, word.replace(/^prefabs\//, "")]);
}

function culpritsOf(finding: Finding, sources: ModSource[]): ModSource[] {
  const named =
    sources.find(({ folder }) => folder === finding.mod) ??
    sources.find((source) => namesIn(finding.message).some((name) => source.mentions(name)));
  return named ? [named] : sources;
}

/** When the loader itself gave up, the place to look is where the mod names what the loader wanted. */
function placed(finding: Finding, failure: Failure, source: ModSource): Finding {
  if (finding.file !== undefined) return finding;
  const quoted = [...namesIn(finding.message), failure.missing?.name ?? ""].find(
    (name) => name && source.mentions(name),
  );
  return { ...finding, ...(quoted ? source.placeOf(quoted) : { mod: source.folder }) };
}

function prefabFileOf({ frames }: Failure): string | undefined {
  const mod = frames.findLast((frame) => frame.mod)?.mod;
  return mod?.file.startsWith("scripts/prefabs/") ? fromText(`../mods/${mod.folder}/${mod.file}`) : undefined;
}
