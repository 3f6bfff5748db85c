import { entityOf, type Link } from "../../engine/index.ts";
import { runtimeError, Table, typeName, type Value } from "../../vm/index.ts";

/** Copies values to the other side of a link. An entity becomes its counterpart, or nil. Metatables stay behind. */
export function carry(values: Value[], link: Link): Value[] {
  const copies = new Map<Table, Table>();
  const convert = (value: Value): Value => {
    if (typeof value !== "object") return value;
    if (!(value instanceof Table)) {
      throw runtimeError(
        `a ${typeName(value)} cannot pass between a server and a client. Pass plain data or entities.`,
      );
    }
    const entity = entityOf(value);
    if (entity) {
      const counterpart = entity.valid ? link.counterpartOf(entity) : undefined;
      return counterpart?.sim.scripts.instance(counterpart.guid);
    }
    if (!copies.has(value)) copies.set(value, new Table());
    return copies.get(value);
  };
  const carried = values.map(convert);
  for (const [original, copy] of copies) {
    for (const [key, item] of original.entries()) {
      const carriedKey = convert(key);
      if (carriedKey !== undefined) copy.set(carriedKey, convert(item));
    }
  }
  return carried;
}
