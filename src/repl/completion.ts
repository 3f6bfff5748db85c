import { Table, Userdata, type Value } from "../vm/index.ts";

const NAME = /^[A-Za-z_]\w*$/;
const TRAILING_PATH = /(?<![\w.:])((?:[A-Za-z_]\w*[.:])*)([A-Za-z_]\w*)?$/;

/** The tables in which a field of this value is looked for. No Lua runs, so completing changes nothing. */
function layersOf(value: Value): Set<Table> {
  const layers = new Set<Table>();
  let object = value;
  while (object instanceof Userdata || (object instanceof Table && !layers.has(object))) {
    if (object instanceof Table) layers.add(object);
    const index = object.metatable?.get("__index");
    // A class with properties indexes through a function, and is its own instances' metatable.
    object = index === undefined || index instanceof Table ? index : object.metatable;
  }
  return layers;
}

function fieldsOf(value: Value): Map<string, Value> {
  const fields = new Map<string, Value>();
  const add = (key: Value, field: Value) => {
    if (typeof key === "string" && NAME.test(key) && !fields.has(key)) fields.set(key, field);
  };
  for (const layer of layersOf(value)) for (const [key, field] of layer.entries()) add(key, field);
  const properties = value instanceof Table && value.metatable?.get("__newindex") ? value.get("_") : undefined;
  for (const [key, slot] of properties instanceof Table ? properties.entries() : []) {
    add(key, slot instanceof Table ? slot.get(1) : slot);
  }
  return fields;
}

/** In readline's form: the candidates for the name at the end of the line, and the part of it that is there. */
export function complete(globals: Table, line: string): [string[], string] {
  const match = TRAILING_PATH.exec(line);
  if (!match) return [[], ""];
  const [, path, start = ""] = match;
  let owner: Value = globals;
  for (const name of path.match(/\w+/g) ?? []) owner = fieldsOf(owner).get(name);
  const names = [...fieldsOf(owner).keys()].filter((name) => name.startsWith(start) && (start || name[0] !== "_"));
  return [names.sort(), start];
}
