import type { TimedRecord, TreeNode } from "../trace.ts";

/** The records of the present tick, and the numbering that lasts through reloads. */
export class Journal {
  private records: TimedRecord[] = [];
  private introductions: TimedRecord[] = [];
  private lastId = 0;
  private readonly trees = new Map<string, number>();

  /** The record's tick is filled in when the tick ends. */
  add(record: TimedRecord): void {
    this.records.push(record);
  }

  /** Adds a record ahead of the others of its tick, which may refer to it. */
  introduce(record: TimedRecord): void {
    this.introductions.push(record);
  }

  nextId(): number {
    return ++this.lastId;
  }

  /** Equal trees share a number, and are described once. */
  numberTree(key: string, describe: () => TreeNode[]): number {
    let tree = this.trees.get(key);
    if (tree === undefined) {
      tree = this.trees.size;
      this.trees.set(key, tree);
      this.introduce({ type: "tree", tick: 0, tree, nodes: describe() });
    }
    return tree;
  }

  take(tick: number): TimedRecord[] {
    const records = this.introductions.length > 0 ? this.introductions.concat(this.records) : this.records;
    for (const record of records) record.tick = tick;
    this.records = [];
    this.introductions.length = 0;
    return records;
  }
}
