// V8 adds sixteen places whenever an array grows, which would be most of the memory of a world's small tables.
import type { Value } from "./value.ts";

const LONGEST_GROWN_BY_HAND = 64;
const EIGHT_NILS: Value[] = [undefined, undefined, undefined, undefined, undefined, undefined, undefined, undefined];

/** An empty array with room for four, and with the element kind that any value fits. */
export function smallList(): Value[] {
  const list: Value[] = [undefined, undefined, undefined, undefined];
  list.pop();
  list.pop();
  list.pop();
  list.pop();
  return list;
}

/** The values, with nils after them unless there are many. */
export function withRoom(values: Value[]): Value[] {
  if (values.length === 4)
    return [values[0], values[1], values[2], values[3], undefined, undefined, undefined, undefined];
  return values.length < LONGEST_GROWN_BY_HAND ? values.concat(EIGHT_NILS) : values;
}
