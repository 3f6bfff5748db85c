import type { EngineFault } from "../../engine/index.ts";
import { type FileSystem, toText } from "../../vm/index.ts";
import type { Library } from "../library/library.ts";
import type { Mod } from "../mods/open-mod.ts";
import type { FileTree } from "./file-tree.ts";
import { LIBRARY_ROOT, leavesRoot, normalisePath, splitModPath } from "./lua-path.ts";

export interface SandboxOptions {
  library: Library;
  mods: Mod[];
  scratchBytes: number;
  warn(text: string): void;
}

export interface Located {
  tree: FileTree;
  file: string;
  mod?: Mod;
}

/**
 * Every file that Lua can reach, by the game's paths: `scripts/`, `../mods/NAME/` and the game's assets. Whatever Lua
 * writes goes to a scratch layer in memory, so nothing on disk ever changes.
 */
export class Sandbox implements FileSystem {
  /** What Lua has written, by path. */
  readonly scratch = new Map<string, string>();
  private scratchSize = 0;

  constructor(private readonly options: SandboxOptions) {}

  locate(path: string): Located | undefined {
    const normal = normalisePath(path);
    const { library, mods } = this.options;
    if (normal.startsWith(LIBRARY_ROOT)) return { tree: library.scripts, file: normal.slice(LIBRARY_ROOT.length) };
    const inMods = splitModPath(normal);
    if (inMods) {
      const mod = mods.find(({ folder }) => folder === inMods.folder);
      return mod && { tree: mod.files, file: inMods.file, mod };
    }
    return library.assets && !leavesRoot(normal) ? { tree: library.assets, file: normal } : undefined;
  }

  /** Whether a path leads anywhere but the game's data folder and its mods folder. */
  isOutside(path: string): boolean {
    const normal = normalisePath(path);
    return leavesRoot(normal) && !splitModPath(normal);
  }

  exists(path: string): boolean {
    const normal = normalisePath(path);
    if (this.scratch.has(normal)) return true;
    if (this.isTakenToExist(normal)) return true;
    const found = this.locate(normal);
    return found?.tree.has(found.file) ?? false;
  }

  readBytes(path: string): Buffer | undefined {
    const found = this.locate(path);
    return found?.tree.read(found.file);
  }

  /** Only for the library's files: a mod's are few, and are looked at for more than their code. */
  stamp(path: string): string | undefined {
    const normal = normalisePath(path);
    if (!normal.startsWith(LIBRARY_ROOT) || this.scratch.has(normal)) return undefined;
    return this.options.library.scripts.stamp?.(normal.slice(LIBRARY_ROOT.length));
  }

  read(path: string): string | undefined {
    const written = this.scratch.get(normalisePath(path));
    if (written !== undefined) return written;
    return this.isOutside(path) ? this.refuse("read", path) : this.readBytes(path)?.toString("latin1");
  }

  write(path: string, bytes: string): boolean {
    const normal = normalisePath(path);
    const writable = leavesRoot(normal) ? this.locate(normal) !== undefined : !normal.startsWith(LIBRARY_ROOT);
    if (!writable && !BESIDE_DATA_FOLDER.test(path)) return this.refuse("write", path) ?? false;
    const size = this.scratchSize - this.sizeOf(normal) + normal.length + bytes.length;
    if (size > this.options.scratchBytes) {
      this.options.warn(`the scratch folder is full, so ${toText(path)} was not written. Raise --limit scratch=MB.`);
      return false;
    }
    this.scratchSize = size;
    this.scratch.set(normal, bytes);
    return true;
  }

  /** The game lets Lua write in one folder alone. A write elsewhere still goes to the scratch layer, and is reported. */
  writeFromLua(path: string, bytes: string, report: (fault: EngineFault) => void): boolean {
    const normal = normalisePath(path);
    const isNew = !this.scratch.has(normal);
    if (!this.write(path, bytes)) return false;
    if (isNew && !normal.startsWith(WRITABLE_FOLDER)) {
      report({
        kind: "write-outside-unsafedata",
        severity: "warning",
        message: `the game lets a mod write only under ${WRITABLE_FOLDER}, so it will not open ${path} for writing`,
        fix: `Write to ${WRITABLE_FOLDER}${normal.split("/").at(-1)}, or use TheSim:SetPersistentString.`,
      });
    }
    return true;
  }

  remove(path: string): boolean {
    const normal = normalisePath(path);
    this.scratchSize -= this.sizeOf(normal);
    return this.scratch.delete(normal);
  }

  private sizeOf(normal: string): number {
    const content = this.scratch.get(normal);
    return content === undefined ? 0 : normal.length + content.length;
  }

  /** An install keeps its animations as loose files, so those can be checked; its other assets are in bundles. */
  private isTakenToExist(normal: string): boolean {
    if (leavesRoot(normal) || !GAME_ASSET.test(normal)) return false;
    return !(this.options.library.assets && LOOSE_ANIMATION.test(normal));
  }

  private refuse(verb: string, path: string): undefined {
    this.options.warn(`refused to ${verb} ${toText(path)}: it is outside the mod's folder and the scratch folder.`);
    return undefined;
  }
}

const WRITABLE_FOLDER = "unsafedata/";
const GAME_ASSET = /^klump\/|\.(zip|dyn|tex|xml|fev|fsb|ksh|ogv|bin|png)$/i;
/** Some mods keep a log in the game's own folder, which is one above the working folder. */
const BESIDE_DATA_FOLDER = /^\.\.[\\/]\w[^\\/]*$/;
const LOOSE_ANIMATION = /^anim\/[^/]+\.zip$/;
