// One file of the user's cache: a checksum, then the contents. Whatever goes wrong with it only costs making it again.
import { createHash } from "node:crypto";
import { mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { threadId } from "node:worker_threads";

const CHECKSUM_BYTES = 32;

/** What the contents were made from. A file made from anything else is not read. */
type Inputs = string | Uint8Array;

/** The contents, or undefined if the file is missing, damaged or stale. */
export function readCacheFile(file: string, inputs: Inputs): Buffer | undefined {
  try {
    const stored = readFileSync(file);
    const contents = stored.subarray(CHECKSUM_BYTES);
    return checksum(inputs, contents).equals(stored.subarray(0, CHECKSUM_BYTES)) ? contents : undefined;
  } catch {
    return undefined;
  }
}

export function writeCacheFile(file: string, inputs: Inputs, contents: Uint8Array): void {
  try {
    mkdirSync(dirname(file), { recursive: true, mode: 0o700 });
    // Renaming means that another process reads all of the file or none of it.
    const draft = `${file}.${process.pid}.${threadId}`;
    writeFileSync(draft, Buffer.concat([checksum(inputs, contents), contents]));
    renameSync(draft, file);
  } catch {
    // The next run makes it again.
  }
}

function checksum(inputs: Inputs, contents: Uint8Array): Buffer {
  return createHash("sha256").update(inputs).update(contents).digest();
}
