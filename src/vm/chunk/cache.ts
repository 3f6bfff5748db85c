import { createHash } from "node:crypto";
import { mkdirSync, readdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { threadId } from "node:worker_threads";
import { PackedChunk } from "./packed-chunk.ts";

/** A hash of the compiler's sources, set when the VM is bundled. It versions the files of the cache. */
declare const COMPILER_ID: string;

const CHECKSUM_BYTES = 32;
const MOST_FILES = 30_000;
const MOST_BYTES_WRITTEN = 256 * 2 ** 20;

/**
 * Compiled chunks by the hash of their source: in memory for the VMs of this process, and in a folder for later
 * ones. A file is a checksum and a packed chunk. Whatever goes wrong with the folder only costs a compilation.
 */
export class ChunkCache {
  private readonly folder: string | undefined;
  private readonly onCompile: (milliseconds: number) => void;
  private readonly loaded = new Map<string, { key: string; chunk: PackedChunk }>();
  private bytesWritten = 0;

  constructor(folder?: string, onCompile: (milliseconds: number) => void = () => {}) {
    this.folder = folder;
    this.onCompile = onCompile;
  }

  fetch(source: string, name: string, upvalueLimit: number, compile: () => Uint8Array): PackedChunk {
    const key = createHash("sha256").update(`${COMPILER_ID} ${upvalueLimit} `).update(source, "latin1").digest("hex");
    const known = this.loaded.get(name);
    if (known?.key === key) return known.chunk;
    let packed = this.read(key);
    if (packed === undefined) {
      const start = performance.now();
      packed = compile();
      this.write(key, packed);
      this.onCompile(performance.now() - start);
    }
    const chunk = new PackedChunk(packed, name);
    this.loaded.set(name, { key, chunk });
    return chunk;
  }

  private read(key: string): Uint8Array | undefined {
    if (this.folder === undefined) return undefined;
    try {
      const file = readFileSync(join(this.folder, key));
      const packed = file.subarray(CHECKSUM_BYTES);
      return checksum(key, packed).equals(file.subarray(0, CHECKSUM_BYTES)) ? packed : undefined;
    } catch {
      return undefined;
    }
  }

  private write(key: string, packed: Uint8Array): void {
    if (this.folder === undefined || this.bytesWritten > MOST_BYTES_WRITTEN) return;
    try {
      if (this.bytesWritten === 0) prepare(this.folder);
      this.bytesWritten += packed.length;
      // Renaming means that another process reads all of the file or none of it.
      const draft = join(this.folder, `${key}.${process.pid}.${threadId}`);
      writeFileSync(draft, Buffer.concat([checksum(key, packed), packed]));
      renameSync(draft, join(this.folder, key));
    } catch {
      this.bytesWritten += packed.length;
    }
  }
}

function checksum(key: string, packed: Uint8Array): Buffer {
  return createHash("sha256").update(key).update(packed).digest();
}

/** Makes the folder, and drops the older half of our files when edits and upgrades have filled it. */
function prepare(folder: string): void {
  mkdirSync(folder, { recursive: true, mode: 0o700 });
  const paths = readdirSync(folder).flatMap((name) => (/^[\da-f]{64}[.\d]*$/.test(name) ? join(folder, name) : []));
  if (paths.length <= MOST_FILES) return;
  const files = paths.map((path) => ({ path, writtenAt: statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0 }));
  files.sort((a, b) => a.writtenAt - b.writtenAt);
  for (const { path } of files.slice(0, files.length / 2)) rmSync(path, { force: true });
}
