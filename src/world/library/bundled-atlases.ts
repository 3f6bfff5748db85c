import { existsSync } from "node:fs";
import { join } from "node:path";
import type { FileLimits, FileTree } from "../files/file-tree.ts";
import { ZipTree } from "../files/zip-tree.ts";

/** By bundle. The textures beside them are hundreds of megabytes, so a process opens each once and keeps only these. */
const kept = new Map<string, Map<string, Buffer | undefined>>();

/** The atlases that an install packs in databundles/images.zip, which is opened when one is first asked for. */
export function bundledAtlases(data: string, limits: FileLimits): FileTree {
  const bundle = join(data, "databundles", "images.zip");
  const atlases = () => {
    const found = kept.get(bundle) ?? new Map(existsSync(bundle) ? readAtlases(new ZipTree(bundle, limits)) : []);
    kept.set(bundle, found);
    return found;
  };
  return {
    has: (path) => isAtlas(path) && atlases().has(path),
    read: (path) => (isAtlas(path) ? atlases().get(path) : undefined),
    list: () => [...atlases().keys()],
    describe: (path) => join(data, path),
  };
}

function readAtlases(zip: FileTree): [string, Buffer | undefined][] {
  return zip
    .list()
    .filter(isAtlas)
    .map((path) => [path, zip.read(path)]);
}

function isAtlas(path: string): boolean {
  return path.endsWith(".xml");
}
