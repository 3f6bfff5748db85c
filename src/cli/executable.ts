// The start of the single executable. Workers and Lua need real files, so it unpacks the package once, and runs that.
import { mkdirSync, mkdtempSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { getAsset } from "node:sea";
import { brotliDecompressSync } from "node:zlib";
import { cacheFolder } from "../world/cache-folder.ts";

/** From scripts/package.mjs: a hash of the asset, and the path and size of each file in it, in order. */
declare const PACKAGE: { id: string; files: [path: string, size: number][] };

/** Also mends a copy from which a cleaner has taken files. Another process may be doing the same. */
function unpackInto(root: string): string {
  const isThere = ([path, size]: [string, number]) =>
    statSync(join(root, path), { throwIfNoEntry: false })?.size === size;
  if (PACKAGE.files.every(isThere)) return root;
  const contents = brotliDecompressSync(getAsset("package"));
  let offset = 0;
  for (const file of PACKAGE.files) {
    const [path, size] = file;
    offset += size;
    if (isThere(file)) continue;
    const draft = join(root, `draft-${process.pid}`);
    mkdirSync(dirname(join(root, path)), { recursive: true, mode: 0o700 });
    writeFileSync(draft, contents.subarray(offset - size, offset));
    renameSync(draft, join(root, path));
  }
  return root;
}

function unpack(): string {
  const cache = cacheFolder("executable");
  try {
    if (cache !== undefined) return unpackInto(resolve(cache, PACKAGE.id));
  } catch {
    // A cache that cannot be written is as good as none.
  }
  const folder = mkdtempSync(join(tmpdir(), "dstlab-"));
  process.once("exit", () => rmSync(folder, { recursive: true, force: true }));
  return unpackInto(folder);
}

const launcher = join(unpack(), "bin", "dstlab.js");
createRequire(launcher)(launcher);
