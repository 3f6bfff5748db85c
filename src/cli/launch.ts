// Starts the bundled program with V8's compiled code from an earlier run, which Node 20 does not keep by itself.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { setFlagsFromString } from "node:v8";
import { Script } from "node:vm";
import { readCacheFile, writeCacheFile } from "../cache-file.ts";
import { cacheFolder } from "../world/cache-folder.ts";

const filename = join(__dirname, "cli.cjs");
const source = readFileSync(filename);
const folder = cacheFolder("programs");
const command = /^[a-z]+$/.test(process.argv[2] ?? "") ? process.argv[2] : "other";
const cacheFile = folder && join(folder, `${command}-${process.version}-${process.arch}`);

// A check runs much code a little, so inlining our runtime into each Lua function costs more than it saves.
if (command === "check")
  setFlagsFromString("--max-inlined-bytecode-size=60 --max-inlined-bytecode-size-cumulative=300");

// V8 takes cached code on trust, so it has to be whole, and made from this very program.
const cachedData = cacheFile ? readCacheFile(cacheFile, source) : undefined;
const script = new Script(`(function (require, __filename) {${source}\n})`, { filename, cachedData });
if (cacheFile && (cachedData === undefined || script.cachedDataRejected)) {
  // At the end, it holds every function that the command used.
  process.once("exit", (code) => code === 0 && writeCacheFile(cacheFile, source, script.createCachedData()));
}
script.runInThisContext()(require, filename);
