import type { Table } from "../../vm/index.ts";
import type { EngineHost } from "../host.ts";
import { tableField } from "../scripts.ts";
import { type Clip, type NamedClip, readAnimZip } from "./anim-file.ts";

const MODS_ROOT = "../mods/";

/** What each zip held. It is kept weakly, where no snapshot reaches, so a world that is put back reads none again. */
const clipsRead = new WeakMap<AnimationLibrary, Map<string, NamedClip[]>>();

/**
 * The lengths of animations, from the zips that prefabs name as assets. The mods' zips are read at the first look-up
 * and win over the game's, of which there are thousands: those are read only as far as a look-up needs.
 */
export class AnimationLibrary {
  private readonly banks = new Map<number, Map<number, Clip>>();
  private unscanned: [prefab: string, assets: Table][] = [];
  private readonly zipsByPrefab = new Map<string, string[]>();
  private readonly unread = new Set<string>();
  private readonly seen = new Set<string>();

  constructor(private readonly host: EngineHost) {}

  registerPrefab(name: string, assets: Table): void {
    this.unscanned.push([name, assets]);
  }

  define(clip: NamedClip, replace: boolean): void {
    const bank = this.banks.get(clip.bank) ?? new Map<number, Clip>();
    this.banks.set(clip.bank, bank);
    if (replace || !bank.has(clip.name)) bank.set(clip.name, clip);
  }

  /** `prefab` says whose zips are the likeliest to hold it. */
  find(bank: number, name: number, prefab: string | undefined): Clip | undefined {
    if (this.unscanned.length > 0) this.scan();
    const known = this.banks.get(bank)?.get(name);
    if (known || this.unread.size === 0) return known;
    for (const path of [...(this.zipsByPrefab.get(prefab ?? "") ?? []), ...this.unread]) {
      if (this.unread.delete(path)) this.read(path, false);
      const clip = this.banks.get(bank)?.get(name);
      if (clip) return clip;
    }
    return undefined;
  }

  private scan(): void {
    const prefabs = this.unscanned;
    this.unscanned = [];
    for (const [prefab, assets] of prefabs) {
      const paths = animationZips(assets);
      this.zipsByPrefab.set(prefab, paths);
      for (const path of paths) {
        if (this.seen.has(path)) continue;
        this.seen.add(path);
        if (path.startsWith(MODS_ROOT)) this.read(path, true);
        else this.unread.add(path);
      }
    }
  }

  private read(path: string, replace: boolean): void {
    const known = clipsRead.get(this) ?? new Map<string, NamedClip[]>();
    const clips = known.get(path) ?? this.clipsIn(path);
    clipsRead.set(this, known.set(path, clips));
    // An animation comes once for each direction that it faces; the first stands for all.
    for (const clip of replace ? clips.toReversed() : clips) this.define(clip, replace);
  }

  private clipsIn(path: string): NamedClip[] {
    const zip = this.host.readAsset(path);
    try {
      return zip ? readAnimZip(zip) : [];
    } catch (error) {
      const cause = error instanceof Error ? error.message.replace(/^ADM-ZIP: /, "") : String(error);
      this.host.log(`Cannot read ${path} (${cause}), so its animations get the fallback length. Export it again.`);
      return [];
    }
  }
}

function animationZips(assets: Table): string[] {
  const paths: string[] = [];
  for (let index = 1, count = assets.length(); index <= count; index++) {
    const asset = tableField(assets, index);
    const file = asset?.get("file");
    if (typeof file === "string" && asset?.get("type") === "ANIM") paths.push(file.replaceAll("\\", "/"));
  }
  return paths;
}
