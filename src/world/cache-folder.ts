import { homedir } from "node:os";
import { join } from "node:path";

/** A folder of the user's cache, or undefined when they have turned it off. */
export function cacheFolder(name: string): string | undefined {
  const { DSTLAB_CACHE, XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  if (DSTLAB_CACHE === "off") return undefined;
  if (DSTLAB_CACHE) return join(DSTLAB_CACHE, name);
  if (XDG_CACHE_HOME) return join(XDG_CACHE_HOME, "dstlab", name);
  if (process.platform === "win32" && LOCALAPPDATA) return join(LOCALAPPDATA, "dstlab", "Cache", name);
  try {
    return join(homedir(), process.platform === "darwin" ? "Library/Caches" : ".cache", "dstlab", name);
  } catch {
    // A container's user may have no home.
    return undefined;
  }
}
