import { homedir } from "node:os";
import { join } from "node:path";
import { ChunkCache } from "../vm/index.ts";

const QUIET_MILLISECONDS = 2500;
const MILLISECONDS_BETWEEN_REPORTS = 2000;

let cache: ChunkCache | undefined;

/** The cache that all worlds of this process use. Compiled code holds no Lua value, so they stay apart. */
export function sharedChunkCache(): ChunkCache {
  cache ??= new ChunkCache(cacheFolder(), progressReporter());
  return cache;
}

function cacheFolder(): string | undefined {
  const { DSTLAB_CACHE, XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  if (DSTLAB_CACHE === "off") return undefined;
  if (DSTLAB_CACHE) return join(DSTLAB_CACHE, "chunks");
  if (XDG_CACHE_HOME) return join(XDG_CACHE_HOME, "dstlab", "chunks");
  if (process.platform === "win32" && LOCALAPPDATA) return join(LOCALAPPDATA, "dstlab", "Cache", "chunks");
  return join(homedir(), process.platform === "darwin" ? "Library/Caches" : ".cache", "dstlab", "chunks");
}

function progressReporter(): (milliseconds: number) => void {
  let files = 0;
  let untilReport = QUIET_MILLISECONDS;
  return (milliseconds) => {
    files++;
    untilReport -= milliseconds;
    if (untilReport > 0) return;
    untilReport = MILLISECONDS_BETWEEN_REPORTS;
    process.stderr.write(`Compiling scripts for the first time: ${files} files so far. Later runs start faster.\n`);
  };
}
