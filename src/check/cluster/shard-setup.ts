import { basename, dirname, join } from "node:path";
import { toText } from "../../vm/index.ts";
import { DEFAULT_FILE_LIMITS, type FileLimits } from "../../world/files/file-tree.ts";
import { type LoadedMod, UsageError, type WorldOptions } from "../../world/index.ts";
import type { ModOverrides } from "../../world/mods/mod-overrides.ts";
import { readMods } from "../../world/read-mods.ts";
import { findPlayerFiles, readPlayerFile } from "../../world/saves/player-file.ts";
import { findServerMods, modOverridesOf } from "../../world/saves/saved-shard.ts";
import { readServerFiles } from "../../world/saves/server-files.ts";
import { findWorldFile, type ShardFolder } from "../../world/saves/shard-folder.ts";
import { readWorldFile } from "../../world/saves/world-file.ts";
import type { Finding } from "../finding.ts";

export interface ClusterFinding extends Finding {
  /** The shards that have it. */
  shards?: string[];
  modTitle?: string;
  workshopId?: string;
}

/** What a shard's files say, before anything runs. */
export class ShardSetup {
  readonly findings: ClusterFinding[] = [];
  /** Undefined when modoverrides.lua cannot be read. */
  readonly overrides: ModOverrides | undefined;
  /** The enabled mods that can be opened. */
  readonly mods: LoadedMod[] = [];
  /** Their dependencies that are installed, enabled or not. */
  readonly dependencies: LoadedMod[] = [];
  /** The enabled mods that were not found. */
  readonly missing: string[] = [];
  /** Undefined when the server would generate a world. */
  readonly save: string | undefined;
  readonly isDamaged: boolean;
  readonly files: Map<string, string> | undefined;

  constructor(
    readonly folder: ShardFolder,
    options: WorldOptions,
    file?: string,
  ) {
    const limits = { ...DEFAULT_FILE_LIMITS, ...options.limits };
    this.overrides = this.attempt("bad-modoverrides", () => modOverridesOf(folder) ?? []);
    for (const { name, path } of findServerMods(this.overrides ?? [], folder.path, options)) {
      if (path === undefined) this.missing.push(name);
      else this.attempt("unreadable-mod", () => this.open(path, options), name);
    }
    const found = this.attempt("damaged-save", () => {
      const save = file ?? findWorldFile(folder, limits);
      if (save !== undefined) readWorldFile(save, limits);
      if (save !== undefined) this.readPlayers(save, limits);
      return { save };
    });
    const leftOut = (text: string) => this.report("warning", "unreadable-file", text);
    this.files = this.attempt("unreadable-file", () => readServerFiles(folder.path, limits, leftOut));
    this.save = found?.save;
    this.isDamaged = found === undefined;
  }

  get name(): string {
    return this.folder.name;
  }

  get overridesFile(): string {
    return join(this.folder.path, "modoverrides.lua");
  }

  report(severity: Finding["severity"], kind: string, message: string, more: Partial<Finding> = {}): Finding {
    const finding = { severity, kind, phase: "static", message, stack: [], shards: [this.name], ...more };
    this.findings.push(finding);
    return finding;
  }

  modIn(folder: string): LoadedMod | undefined {
    return this.mods.find((mod) => toText(mod.folder) === folder);
  }

  private readPlayers(save: string, limits: FileLimits): void {
    for (const [userid, path] of findPlayerFiles(dirname(save), basename(save))) {
      this.attempt("damaged-save", () => readPlayerFile(userid, path, limits));
    }
  }

  private open(path: string, { game, modFolders, limits }: WorldOptions): void {
    const [mod, ...dependencies] = readMods({ mods: [path], game, modFolders, limits }).mods;
    if (!this.modIn(toText(mod.folder))) this.mods.push(mod);
    this.dependencies.push(...dependencies);
  }

  private attempt<T>(kind: string, read: () => T, mod?: string): T | undefined {
    try {
      return read();
    } catch (error) {
      if (!(error instanceof UsageError)) throw error;
      this.report("error", kind, error.message, { mod });
      return undefined;
    }
  }
}
