import { entityOf, type Link } from "../../engine/index.ts";
import { runtimeError, Table, typeName, type Value } from "../../vm/index.ts";

/** Copies values to the other side of a link. An entity becomes its counterpart, or nil. Metatables stay behind. */
export function carry(values: Value[], link: Link): Value[] {
  return copyValues(values, "a server and a client", (table) => {
    const entity = entityOf(table);
    const counterpart = entity?.valid ? link.counterpartOf(entity) : undefined;
    return entity && [counterpart?.sim.scripts.instance(counterpart.guid)];
  });
}

/** Copies values for another VM. `substitute` answers for the tables that are not to be copied. */
export function copyValues(
  values: Value[],
  between: string,
  substitute: (table: Table) => Value[] | undefined,
): Value[] {
  const copies = new Map<Table, Table>();
  const convert = (value: Value): Value => {
    if (typeof value !== "object") return value;
    if (!(value instanceof Table)) {
      throw runtimeError(`a ${typeName(value)} cannot pass between ${between}. Pass plain data or entities.`);
    }
    const substituted = substitute(value);
    if (substituted) return substituted[0];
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
