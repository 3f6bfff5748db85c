import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { resolve } from "node:path";
import type AdmZip from "adm-zip";
import { toText } from "../../vm/index.ts";
import { UsageError, unreadable } from "../errors/usage-error.ts";
import { type FileLimits, type FileTree, megabytes, tooLarge } from "./file-tree.ts";
import { leavesRoot, normalisePath } from "./lua-path.ts";

const FILE_TYPE_MASK = 0o170000;
const SYMBOLIC_LINK = 0o120000;

/** A zip, unpacked one file at a time and never to disk. */
export class ZipTree implements FileTree {
  private readonly entries = new Map<string, AdmZip.IZipEntry>();

  constructor(
    private readonly file: string,
    private readonly limits: FileLimits,
  ) {
    let unpackedSize = 0;
    for (const entry of readEntries(file)) {
      const name = entry.rawEntryName.toString("latin1");
      const path = normalisePath(name);
      if (leavesRoot(path)) {
        throw new UsageError(`${file} holds "${toText(name)}", a path that leads outside the zip. Pack it again.`);
      }
      if (/[\\/]$/.test(name) || path.startsWith("__MACOSX/")) continue;
      unpackedSize += entry.header.size;
      this.entries.set(path, entry);
    }
    if (unpackedSize > limits.archiveBytes) {
      throw new UsageError(
        `${file} unpacks to ${megabytes(unpackedSize)}, over the limit of ${megabytes(limits.archiveBytes)}: it may be a zip bomb. If it is genuine, raise --limit zip=MB.`,
      );
    }
  }

  has(path: string): boolean {
    return this.entries.has(path);
  }

  read(path: string): Buffer | undefined {
    const entry = this.entries.get(path);
    if (!entry) return undefined;
    const shown = this.describe(path);
    if (entry.header.size > this.limits.fileBytes) {
      throw new UsageError(`possible zip bomb: ${tooLarge(shown, entry.header.size, this.limits)}`);
    }
    if (((entry.header.attr >>> 16) & FILE_TYPE_MASK) === SYMBOLIC_LINK) {
      throw new UsageError(`${shown} is a link, and links in a zip are not followed. Pack the file itself.`);
    }
    if (entry.header.encrypted) throw new UsageError(`${shown} needs a password. Pack the zip again without one.`);
    try {
      return entry.getData();
    } catch (error) {
      const overflowed = (error as NodeJS.ErrnoException).code === "ERR_BUFFER_TOO_LARGE";
      const reason = overflowed ? "it is larger than it claims, as in a zip bomb" : reasonOf(error);
      throw new UsageError(`cannot unpack ${shown}: ${reason}. Download or pack the zip again.`);
    }
  }

  stamp(path: string): string | undefined {
    const header = this.entries.get(path)?.header;
    if (!header || header.size > this.limits.fileBytes) return undefined;
    return `${resolve(this.file)}/${path} ${header.size} ${header.compressedSize} ${header.crc} ${header.attr}`;
  }

  list(): string[] {
    return [...this.entries.keys()].sort();
  }

  describe(path: string): string {
    return `${this.file}/${toText(path)}`;
  }
}

function readEntries(file: string): AdmZip.IZipEntry[] {
  let content: Buffer;
  try {
    content = readFileSync(file);
  } catch (error) {
    throw unreadable(file, error);
  }
  // Required here so that runs without a zip do not pay for loading it.
  const Zip: typeof AdmZip = createRequire(import.meta.url)("adm-zip");
  try {
    return new Zip(content, { noSort: true }).getEntries();
  } catch (error) {
    throw new UsageError(`${file} is not a zip, or is damaged (${reasonOf(error)}). Give a folder or a whole zip.`);
  }
}

function reasonOf(error: unknown): string {
  return (error as Error).message.replace(/^ADM-ZIP: /, "");
}
