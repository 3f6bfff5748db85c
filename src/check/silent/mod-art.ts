import { posix } from "node:path";
import { type ArtFile, atlasElements, hashText, readArtFile } from "../../engine/index.ts";
import { fromText, toText } from "../../vm/index.ts";
import { UsageError } from "../../world/index.ts";
import type { ModSource } from "../static/mod-source.ts";

export interface Zip extends ArtFile {
  path: string;
  source: ModSource;
}

const cache = new WeakMap<ModSource, ModArt>();

/** What a mod's anim zips and atlases hold. Each is read when it is first needed. */
export class ModArt {
  private read?: { zips: Zip[]; unreadable: string[] };
  private readonly atlases = new Map<string, string[] | undefined>();

  private constructor(private readonly source: ModSource) {}

  static of(source: ModSource): ModArt {
    const art = cache.get(source) ?? new ModArt(source);
    cache.set(source, art);
    return art;
  }

  get zips(): Zip[] {
    return this.readZips().zips;
  }

  /** Whether it has art that cannot be looked into: a damaged zip, or a source that the mod tools have yet to compile. */
  get hasUnknownArt(): boolean {
    const paths = this.source.pathsByLowerCase;
    const isUncompiled = (path: string) => path.endsWith(".scml") && !paths.has(`anim/${posix.parse(path).name}.zip`);
    return this.readZips().unreadable.length > 0 || [...paths.keys()].some(isUncompiled);
  }

  get atlasPaths(): string[] {
    return [...this.source.pathsByLowerCase.values()].filter((path) => path.endsWith(".xml")).map(toText);
  }

  /** The images in one of the mod's atlases. Undefined if it has no such file, or that is no atlas. */
  elementsOf(atlas: string): string[] | undefined {
    if (!this.atlases.has(atlas)) {
      const xml = this.bytesOf(fromText(atlas))?.toString("utf8") ?? "";
      this.atlases.set(atlas, xml.includes("<Elements") ? atlasElements(xml) : undefined);
    }
    return this.atlases.get(atlas);
  }

  atlasHolding(image: string): string | undefined {
    return this.atlasPaths.find((atlas) => holds(this.elementsOf(atlas), image));
  }

  private readZips(): { zips: Zip[]; unreadable: string[] } {
    if (this.read) return this.read;
    const { source } = this;
    this.read = { zips: [], unreadable: [] };
    for (const path of source.pathsByLowerCase.values()) {
      if (!path.endsWith(".zip") || path.startsWith("exported/")) continue;
      const file = readArtFile(this.bytesOf(path) ?? Buffer.alloc(0));
      if (file) this.read.zips.push({ ...file, path, source });
      else this.read.unreadable.push(path);
    }
    return this.read;
  }

  private bytesOf(path: string): Buffer | undefined {
    try {
      return this.source.mod.files.read(path);
    } catch (error) {
      if (error instanceof UsageError) return undefined;
      throw error;
    }
  }
}

/** The engine compares names by their hashes, and so without regard to case. */
export function holds(names: string[] | undefined, name: string): boolean {
  const id = hashText(name);
  return names?.some((other) => hashText(other) === id) ?? false;
}
