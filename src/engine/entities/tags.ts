import type { Name } from "../hash.ts";

function bitOf(id: number): number {
  return 1 << (Math.imul(id, 0x9e3779b1) >>> 27);
}

/**
 * A tag's id is its hash, as in the game, so case is ignored and a `net_hash` value names the same tag. Each id sets
 * one bit of `summary`: most tests for a tag that is absent end there.
 */
export class TagSet {
  summary = 0;
  readonly ids: number[] = [];
  readonly names: Name[] = [];

  has(id: number): boolean {
    if ((this.summary & bitOf(id)) === 0) return false;
    const ids = this.ids;
    for (let index = 0; index < ids.length; index++) if (ids[index] === id) return true;
    return false;
  }

  add(id: number, name: Name): void {
    if (this.has(id)) return;
    this.ids.push(id);
    this.names.push(name);
    this.summary |= bitOf(id);
  }

  remove(id: number): void {
    if (!this.has(id)) return;
    const { ids, names } = this;
    for (let index = ids.indexOf(id); index < ids.length - 1; index++) {
      ids[index] = ids[index + 1];
      names[index] = names[index + 1];
    }
    ids.pop();
    names.pop();
    this.summary = 0;
    for (const kept of ids) this.summary |= bitOf(kept);
  }
}

/** One list of a filter. It is refilled in place, since `FindEntities` reads three on every call. */
export class TagList {
  summary = 0;
  count = 0;
  readonly ids: number[] = [];

  clear(): void {
    this.summary = 0;
    this.count = 0;
  }

  add(id: number): void {
    this.ids[this.count++] = id;
    this.summary |= bitOf(id);
  }

  includes(id: number): boolean {
    return this.count > 0 && this.ids.lastIndexOf(id, this.count - 1) >= 0;
  }

  allIn(tags: TagSet): boolean {
    if ((tags.summary & this.summary) !== this.summary) return false;
    for (let index = 0; index < this.count; index++) if (!tags.has(this.ids[index])) return false;
    return true;
  }

  anyIn(tags: TagSet): boolean {
    if ((tags.summary & this.summary) === 0) return false;
    for (let index = 0; index < this.count; index++) if (tags.has(this.ids[index])) return true;
    return false;
  }
}

export class TagFilter {
  readonly must = new TagList();
  readonly cant = new TagList();
  readonly oneOf = new TagList();

  accepts(tags: TagSet): boolean {
    return this.must.allIn(tags) && !this.cant.anyIn(tags) && (this.oneOf.count === 0 || this.oneOf.anyIn(tags));
  }

  /** Equal for filters that were built from equal lists. */
  key(): string {
    return [this.must, this.cant, this.oneOf].map((list) => list.ids.slice(0, list.count).join()).join("|");
  }
}
