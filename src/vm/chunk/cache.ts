import { createHash } from "node:crypto";
import { readdirSync, rmSync, statSync } from "node:fs";
import { join } from "node:path";
import { readCacheFile, writeCacheFile } from "../../cache-file.ts";
import { PackedChunk } from "./packed-chunk.ts";

/** A hash of the compiler's sources, set when the VM is bundled. It versions the files of the cache. */
declare const COMPILER_ID: string;

const MOST_FILES = 30_000;
const MOST_BYTES_WRITTEN = 256 * 2 ** 20;

/**
 * Compiled chunks by the hash of their source: in memory for the VMs of this process, and in a folder for later
 * ones. Whatever goes wrong with the folder only costs a compilation.
 */
export class ChunkCache {
  private readonly folder: string | undefined;
  private readonly onCompile: (milliseconds: number) => void;
  private readonly loaded = new Map<string, { key: string; chunk: PackedChunk }>();
  private readonly stamped = new Map<string, { stamp: string; upvalueLimit: number; chunk: PackedChunk }>();
  private bytesWritten = 0;

  constructor(folder?: string, onCompile: (milliseconds: number) => void = () => {}) {
    this.folder = folder;
    this.onCompile = onCompile;
  }

  fetch(source: string, name: string, upvalueLimit: number, compile: () => Uint8Array): PackedChunk {
    const key = keyOf(String(upvalueLimit), source);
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

  /** Keeps a chunk under a stamp too, such as its file's size and time, so that its source need not be read again. */
  stamp(chunk: PackedChunk, stamp: string, upvalueLimit: number): void {
    this.stamped.set(chunk.name, { stamp, upvalueLimit, chunk });
    this.write(keyOf(`stamp ${upvalueLimit}`, stamp), chunk.bytes);
  }

  fetchStamped(stamp: string, name: string, upvalueLimit: number): PackedChunk | undefined {
    const known = this.stamped.get(name);
    if (known?.stamp === stamp && known.upvalueLimit === upvalueLimit) return known.chunk;
    const packed = this.read(keyOf(`stamp ${upvalueLimit}`, stamp));
    const chunk = packed && new PackedChunk(packed, name);
    if (chunk) this.stamped.set(name, { stamp, upvalueLimit, chunk });
    return chunk;
  }

  private read(key: string): Uint8Array | undefined {
    return this.folder ? readCacheFile(join(this.folder, key), key) : undefined;
  }

  private write(key: string, packed: Uint8Array): void {
    if (this.folder === undefined || this.bytesWritten > MOST_BYTES_WRITTEN) return;
    writeCacheFile(join(this.folder, key), key, packed);
    try {
      if (this.bytesWritten === 0) prune(this.folder);
    } catch {
      // A folder that cannot be listed is not filling up either.
    }
    this.bytesWritten += packed.length;
  }
}

function keyOf(kind: string, text: string): string {
  return createHash("sha256").update(`${COMPILER_ID} ${kind} `).update(text, "latin1").digest("hex");
}

/** Drops the older half of our files when edits and upgrades have filled the folder. */
function prune(folder: string): void {
  const paths = readdirSync(folder).flatMap((name) => (/^[\da-f]{64}[.\d]*$/.test(name) ? join(folder, name) : []));
  if (paths.length <= MOST_FILES) return;
  const files = paths.map((path) => ({ path, writtenAt: statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0 }));
  files.sort((a, b) => a.writtenAt - b.writtenAt);
  for (const { path } of files.slice(0, files.length / 2)) rmSync(path, { force: true });
}
