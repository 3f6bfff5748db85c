import { Table, type Value } from "../../vm/index.ts";
import { dig, entriesIn } from "../saves/stored-file.ts";

/** Of each kind of record. */
const MOST_KEPT = 20;

/**
 * Takes most of the trees, grass and other common things out of a new world, which then loads and ticks much faster.
 * What stays is a sample of every kind from all over the map, and whatever has an id or a scenario.
 */
export function thinOut(world: Table): void {
  const lists = world.get("ents") as Table;
  for (const [prefab, list] of entriesIn(lists)) {
    const records = entriesIn(list).map(([, record]) => record);
    const kinds = new Map<string, Value[]>();
    for (const record of records) {
      const kind = kindOf(record);
      if (!kinds.get(kind)?.push(record)) kinds.set(kind, [record]);
    }
    const sample = new Set([...kinds.values()].flatMap(spreadOver));
    const isKept = (record: Value) =>
      sample.has(record) || (dig(record, "id") ?? dig(record, "scenario")) !== undefined;
    lists.set(prefab, Table.list(records.filter(isKept)));
  }
}

function kindOf(record: Value): string {
  return entriesIn(dig(record, "data"))
    .map(([key]) => String(key))
    .join();
}

function spreadOver(records: Value[]): Value[] {
  const stride = Math.ceil(records.length / MOST_KEPT);
  return records.filter((_, index) => index % stride === 0);
}
