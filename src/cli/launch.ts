// Starts the bundled program with V8's compiled code from an earlier run, which Node 20 does not keep by itself.
import { createHash } from "node:crypto";
import { mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { Script } from "node:vm";
import { cacheFolder } from "../world/cache-folder.ts";

const CHECKSUM_BYTES = 20;

const filename = join(__dirname, "cli.cjs");
const source = readFileSync(filename);
const folder = cacheFolder("programs");
const command = /^[a-z]+$/.test(process.argv[2] ?? "") ? process.argv[2] : "other";
const cacheFile = folder && join(folder, `${command}-${process.version}-${process.arch}`);

/** V8 takes cached code on trust, so it has to be whole, and made from this very program. */
function checksum(code: Buffer): Buffer {
  return createHash("sha1").update(source).update(code).digest();
}

function readCode(file: string): Buffer | undefined {
  try {
    const stored = readFileSync(file);
    const code = stored.subarray(CHECKSUM_BYTES);
    return checksum(code).equals(stored.subarray(0, CHECKSUM_BYTES)) ? code : undefined;
  } catch {
    return undefined;
  }
}

function writeCode(file: string, code: Buffer): void {
  try {
    mkdirSync(dirname(file), { recursive: true, mode: 0o700 });
    writeFileSync(`${file}.${process.pid}`, Buffer.concat([checksum(code), code]));
    renameSync(`${file}.${process.pid}`, file);
  } catch {
    // The next run compiles again.
  }
}

const cachedData = cacheFile ? readCode(cacheFile) : undefined;
const script = new Script(`(function (require, __filename) {${source}\n})`, { filename, cachedData });
if (cacheFile && (cachedData === undefined || script.cachedDataRejected)) {
  // At the end, it holds every function that the command used.
  process.once("exit", (code) => code === 0 && writeCode(cacheFile, script.createCachedData()));
}
script.runInThisContext()(require, filename);
