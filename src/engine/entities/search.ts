import { hashText } from "../hash.ts";
import type { SpatialGrid } from "./spatial-grid.ts";
import { TagFilter, type TagSet } from "./tags.ts";

export interface Findable {
  readonly guid: number;
  readonly tags: TagSet;
}

/** Marks the entities that only carry data, such as the world. Only a search that must have the tag finds them. */
const CLASSIFIED = hashText("CLASSIFIED") | 0;
const INSERTION_SORT_LIMIT = 40;

/** Radius searches by tag. Each leaves its results in the grid's `hits`. */
export class EntitySearch {
  private readonly scratchFilter = new TagFilter();
  private readonly registered: TagFilter[] = [];
  private readonly handles = new Map<string, number>();

  constructor(private readonly grid: SpatialGrid<Findable>) {}

  /** One filter, cleared, for a search that is made at once. */
  emptyFilter(): TagFilter {
    const filter = this.scratchFilter;
    filter.must.clear();
    filter.cant.clear();
    filter.oneOf.clear();
    return filter;
  }

  register(filter: TagFilter): number {
    const key = filter.key();
    const handle = this.handles.get(key) ?? this.registered.push(filter);
    this.handles.set(key, handle);
    return handle;
  }

  filterOf(handle: number): TagFilter | undefined {
    return this.registered[handle - 1];
  }

  count(x: number, z: number, radius: number, filter: TagFilter): number {
    const found = this.grid.query(x, z, radius);
    const { hits, distances, items } = this.grid;
    let kept = 0;
    for (let index = 0; index < found; index++) {
      const { tags } = items[hits[index]] as Findable;
      if (!filter.accepts(tags) || (tags.has(CLASSIFIED) && !filter.must.includes(CLASSIFIED))) continue;
      hits[kept] = hits[index];
      distances[kept++] = distances[index];
    }
    return kept;
  }

  /** As `count`, with the nearest first and, among equals, the oldest. */
  find(x: number, z: number, radius: number, filter: TagFilter): number {
    const count = this.count(x, z, radius, filter);
    if (count <= INSERTION_SORT_LIMIT) this.sortFew(count);
    else this.sortMany(count);
    return count;
  }

  private guidAt(slot: number): number {
    return (this.grid.items[slot] as Findable).guid;
  }

  private sortFew(count: number): void {
    const { hits, distances } = this.grid;
    for (let index = 1; index < count; index++) {
      const slot = hits[index];
      const distance = distances[index];
      let place = index;
      for (; place > 0; place--) {
        const before = distances[place - 1];
        if (before < distance || (before === distance && this.guidAt(hits[place - 1]) < this.guidAt(slot))) break;
        hits[place] = hits[place - 1];
        distances[place] = before;
      }
      hits[place] = slot;
      distances[place] = distance;
    }
  }

  private sortMany(count: number): void {
    const { hits, distances } = this.grid;
    const order = Array.from({ length: count }, (_, index) => index);
    order.sort((a, b) => distances[a] - distances[b] || this.guidAt(hits[a]) - this.guidAt(hits[b]));
    hits.set(order.map((index) => hits[index]));
  }
}
