import { isMainThread } from "node:worker_threads";
import { ChunkCache } from "../vm/index.ts";
import { cacheFolder } from "./cache-folder.ts";

const QUIET_MILLISECONDS = 2500;

let cache: ChunkCache | undefined;

/** The cache that all worlds of this process use. Compiled code holds no Lua value, so they stay apart. */
export function sharedChunkCache(): ChunkCache {
  cache ??= new ChunkCache(cacheFolder("chunks"), progressReporter());
  return cache;
}

/** Says once why the start is slow. Workers leave that to the main thread, so that a log has the one line. */
export function progressReporter(): (milliseconds: number) => void {
  let untilReport = isMainThread ? QUIET_MILLISECONDS : Infinity;
  return (milliseconds) => {
    untilReport -= milliseconds;
    if (untilReport > 0) return;
    untilReport = Infinity;
    process.stderr.write("Compiling scripts for the first time. Later runs start faster.\n");
  };
}
