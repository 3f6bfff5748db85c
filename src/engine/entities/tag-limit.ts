import { nearestCallers } from "../../vm/index.ts";
import type { Site } from "../fault.ts";
import type { Simulation } from "../simulation.ts";
import type { Entity } from "./entity.ts";

const MOST_TAGS = 63;
/** Below this many tags, nobody will need to know who added one. */
const CROWDED = 24;
const CALLERS_SEARCHED = 4;

/** The network counts an entity's tags in six bits. It sends them between ticks, so an excess within one is harmless. */
export class TagLimit {
  private readonly over = new Map<Entity, Site[]>();

  constructor(private readonly sim: Simulation) {}

  /** Hears of each tag that an entity gains. */
  gained(entity: Entity, id: number): void {
    const count = entity.tags.ids.length;
    if (count < CROWDED) return;
    const caller = nearestCallers(CALLERS_SEARCHED).find(({ chunk }) => chunk.includes("../mods/"));
    if (caller) {
      entity.tagSites ??= new Map();
      entity.tagSites.set(id, { chunk: caller.chunk, line: caller.line });
    }
    if (count === MOST_TAGS + 1) this.over.set(entity, this.sim.vm.stack());
  }

  review(): void {
    if (this.over.size === 0) return;
    const network = this.sim.metatables.get("Network");
    for (const [entity, stack] of this.over) {
      const count = entity.tags.ids.length;
      if (count <= MOST_TAGS || !entity.valid || !entity.parts.some(({ metatable }) => metatable === network)) continue;
      const site = busiestSite(entity);
      this.sim.host.fault({
        kind: "too-many-tags",
        severity: "error",
        message: `${entity.prefab ?? "an entity"} has ${count} tags, and the network carries at most ${MOST_TAGS}: the server logs "Error serializing tags", and clients crash or are disconnected`,
        fix: "Keep what only the server needs in fields or a component, and what clients need in net variables.",
        stack: site ? [site] : stack,
      });
    }
    this.over.clear();
  }
}

/** The last tag is often the game's own, so the line to change is the mod's that added the most. */
function busiestSite({ tags, tagSites }: Entity): Site | undefined {
  const counts = new Map<string, number>();
  let busiest: Site | undefined;
  let most = 0;
  for (const site of tags.ids.flatMap((id) => tagSites?.get(id) ?? [])) {
    const key = `${site.chunk}:${site.line}`;
    const count = (counts.get(key) ?? 0) + 1;
    counts.set(key, count);
    if (count >= most) [busiest, most] = [site, count];
  }
  return busiest;
}
