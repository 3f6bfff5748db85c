import { createHash } from "node:crypto";
import { readdirSync, readFileSync, rmSync, statSync } from "node:fs";
import { join } from "node:path";
import { deflateSync, inflateSync } from "node:zlib";
import { readCacheFile, writeCacheFile } from "../../cache-file.ts";
import { cacheFolder } from "../cache-folder.ts";
import type { Sandbox } from "../files/sandbox.ts";
import { packageRoot } from "../package-root.ts";
import type { RunSetting } from "./generation-run.ts";

const WORLDS_KEPT = 60;

interface Entry {
  /** The files that generation asked for, and a hash of what they held. */
  paths: string[];
  contents: string;
  text: string;
}

/**
 * A generated world, kept by what it was made from: the parameters, the seed, dstlab's own code and the files that
 * generation read. So a change to a mod's prefab costs no new world, and a change to its rooms does.
 */
export class WorldCache {
  private readonly folder = cacheFolder("worlds");
  private readonly name: string;
  private readonly sandbox: Sandbox;

  constructor({ world, parameters, seed }: RunSetting) {
    this.sandbox = world.sandbox;
    this.name = hashOf([parameters.level, parameters.mods, `${seed} ${world.library.build} ${world.vm.hashOrder}`]);
  }

  read(): string | undefined {
    const stored = this.folder && readCacheFile(join(this.folder, this.name), this.inputs());
    if (!stored) return undefined;
    const entry: Entry = JSON.parse(inflateSync(stored).toString("latin1"));
    return entry.contents === this.contentsOf(entry.paths) ? entry.text : undefined;
  }

  write(text: string, paths: string[]): void {
    if (!this.folder) return;
    const entry: Entry = { paths, contents: this.contentsOf(paths), text };
    const stored = deflateSync(Buffer.from(JSON.stringify(entry), "latin1"), { level: 1 });
    writeCacheFile(join(this.folder, this.name), this.inputs(), stored);
    dropOldest(this.folder);
  }

  private inputs(): string {
    return hashOf([this.name, readFileSync(join(packageRoot(), "dist/cli.cjs"), "latin1")]);
  }

  private contentsOf(paths: string[]): string {
    const { sandbox } = this;
    const inside = paths.filter((path) => !sandbox.isOutside(path));
    return hashOf(inside.flatMap((path) => (sandbox.exists(path) ? [path, sandbox.read(path) ?? ""] : [])));
  }
}

function hashOf(texts: string[]): string {
  const hash = createHash("sha256");
  for (const text of texts) hash.update(`${text.length} `).update(text, "latin1");
  return hash.digest("hex");
}

function dropOldest(folder: string): void {
  try {
    const files = readdirSync(folder).map((name) => ({ name, time: statSync(join(folder, name)).mtimeMs }));
    for (const { name } of files.sort((a, b) => b.time - a.time).slice(WORLDS_KEPT)) rmSync(join(folder, name));
  } catch {
    // Another run is tidying too.
  }
}
