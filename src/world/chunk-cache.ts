import { ChunkCache } from "../vm/index.ts";
import { cacheFolder } from "./cache-folder.ts";

const QUIET_MILLISECONDS = 2500;
const MILLISECONDS_BETWEEN_REPORTS = 2000;

let cache: ChunkCache | undefined;

/** The cache that all worlds of this process use. Compiled code holds no Lua value, so they stay apart. */
export function sharedChunkCache(): ChunkCache {
  cache ??= new ChunkCache(cacheFolder("chunks"), progressReporter());
  return cache;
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
