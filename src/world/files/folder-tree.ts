import { type Dirent, readdirSync, readFileSync, realpathSync, statSync } from "node:fs";
import { join, sep } from "node:path";
import { fromText, toText } from "../../vm/index.ts";
import { UsageError, unreadable } from "../errors/usage-error.ts";
import { type FileLimits, type FileTree, tooLarge } from "./file-tree.ts";

type Kind = "file" | "folder" | "folder-link" | "outside-link";

const NEVER_LISTED = new Set([".git", ".svn", ".hg", ".dstlab", "node_modules"]);
/** A file that was written within this many milliseconds could be written again and keep its times. */
const COARSEST_FILE_TIME = 3000;

/** A folder on disk. Names are looked up in listings, which makes letter case exact and leaves no way to say `..`. */
export class FolderTree implements FileTree {
  private readonly root: string;
  private readonly listings = new Map<string, Map<string, Kind>>();

  constructor(
    private readonly shownAs: string,
    private readonly limits: FileLimits,
  ) {
    try {
      this.root = fromText(realpathSync.native(shownAs));
    } catch (error) {
      throw unreadable(shownAs, error);
    }
  }

  has(path: string): boolean {
    const kind = this.kindOf(path);
    return kind === "file" || kind === "outside-link";
  }

  read(path: string): Buffer | undefined {
    const kind = this.kindOf(path);
    if (kind === "outside-link") {
      throw new UsageError(
        `${this.describe(path)} is reached by a link that leads outside ${this.shownAs}. Copy the file into the folder.`,
      );
    }
    if (kind !== "file") return undefined;
    try {
      const { size } = statSync(this.onDisk(path));
      if (size > this.limits.fileBytes) throw new UsageError(tooLarge(this.describe(path), size, this.limits));
      return readFileSync(this.onDisk(path));
    } catch (error) {
      throw error instanceof UsageError ? error : unreadable(this.describe(path), error);
    }
  }

  stamp(path: string): string | undefined {
    if (this.kindOf(path) !== "file") return undefined;
    try {
      const { size, mtimeMs, ctimeMs } = statSync(this.onDisk(path));
      const isSettled = Date.now() - Math.max(mtimeMs, ctimeMs) > COARSEST_FILE_TIME;
      return isSettled && size <= this.limits.fileBytes
        ? `${this.root}/${path} ${size} ${mtimeMs} ${ctimeMs}`
        : undefined;
    } catch {
      // Reading it gives the error.
      return undefined;
    }
  }

  list(folder = ""): string[] {
    const paths: string[] = [];
    for (const [name, kind] of this.listing(folder)) {
      const path = folder ? `${folder}/${name}` : name;
      if (kind === "file" || kind === "outside-link") paths.push(path);
      else if (kind === "folder" && !NEVER_LISTED.has(name)) for (const inner of this.list(path)) paths.push(inner);
    }
    return paths.sort();
  }

  /** The names directly inside the root. */
  names(): string[] {
    return [...this.listing("").keys()].sort();
  }

  describe(path: string): string {
    return join(this.shownAs, toText(path));
  }

  private kindOf(path: string): Kind | undefined {
    let folder = "";
    let kind: Kind | undefined = "folder";
    for (const name of path.split("/")) {
      if (kind === "outside-link") return kind;
      if (kind !== "folder" && kind !== "folder-link") return undefined;
      kind = this.listing(folder).get(name);
      folder = folder ? `${folder}/${name}` : name;
    }
    return kind;
  }

  private listing(folder: string): Map<string, Kind> {
    let listing = this.listings.get(folder);
    if (listing) return listing;
    listing = new Map();
    for (const entry of this.entries(folder)) {
      const kind = this.classify(entry, folder ? `${folder}/${entry.name}` : entry.name);
      if (kind) listing.set(entry.name, kind);
    }
    this.listings.set(folder, listing);
    return listing;
  }

  private entries(folder: string): Dirent[] {
    try {
      return readdirSync(this.onDisk(folder), { withFileTypes: true, encoding: "latin1" });
    } catch (error) {
      throw unreadable(this.describe(folder), error);
    }
  }

  private classify(entry: Dirent, path: string): Kind | undefined {
    if (entry.isFile()) return "file";
    if (entry.isDirectory()) return "folder";
    if (!entry.isSymbolicLink()) return undefined;
    try {
      const target = realpathSync.native(this.onDisk(path), "latin1");
      if (target !== this.root && !target.startsWith(this.root + sep)) return "outside-link";
      const stats = statSync(this.onDisk(path));
      if (stats.isDirectory()) return "folder-link";
      return stats.isFile() ? "file" : undefined;
    } catch {
      // A link to nothing is as good as no file.
      return undefined;
    }
  }

  private onDisk(path: string): Buffer {
    return Buffer.from(path ? `${this.root}/${path}` : this.root, "latin1");
  }
}
