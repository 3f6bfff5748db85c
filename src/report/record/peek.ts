// Reading Lua's objects without running any Lua: a metamethod could draw a random number or raise an error.
import { Table, toText, type Value } from "../../vm/index.ts";
import { printableLine } from "../../world/index.ts";

const LONGEST_CHAIN = 16;
const LONGEST_TEXT = 240;
const UTF8_OR_STRAY_BYTE = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\xff]/g;

export function asTable(value: Value): Table | undefined {
  return value instanceof Table ? value : undefined;
}

export function own(object: Value, key: string): Value {
  return object instanceof Table ? object.get(key) : undefined;
}

/** A field, which a class with setters keeps as `_[key][1]`. */
export function property(object: Value, key: string): Value {
  return own(object, key) ?? asTable(own(own(object, "_"), key))?.get(1);
}

export function method(object: Value, key: string): Value {
  let table = asTable(object);
  for (let step = 0; table && step < LONGEST_CHAIN; step++) {
    const found = table.get(key);
    if (found !== undefined) return found;
    table = asTable(table.metatable?.get("__index")) ?? table.metatable;
  }
  return undefined;
}

/** An object's class and its ancestors, nearest first. */
export function classesOf(object: Table): Table[] {
  const classes: Table[] = [];
  for (let next = object.metatable; next && classes.length < LONGEST_CHAIN; next = asTable(next.get("_base"))) {
    classes.push(next);
  }
  return classes;
}

export function finite(value: Value): number | undefined {
  return typeof value === "number" && Number.isFinite(value) ? value : undefined;
}

export function rounded(value: number, parts: number): number {
  const result = Math.round(value * parts) / parts;
  return Number.isFinite(result) ? result + 0 : 0;
}

/** A string or number as one short line of text. Controls, and bytes that are not UTF-8, are spelled as `\xff`. */
export function textOf(value: Value): string | undefined {
  if (typeof value !== "string") return typeof value === "number" ? String(value) : undefined;
  if (value.length <= LONGEST_TEXT && /^[ -~]*$/.test(value)) return value;
  return shortened(value.slice(0, 4 * LONGEST_TEXT + 4).replace(UTF8_OR_STRAY_BYTE, decode));
}

export function shortened(text: string): string {
  const characters = [...text.slice(0, 2 * LONGEST_TEXT + 2)];
  return printableLine(characters.length > LONGEST_TEXT ? `${characters.slice(0, LONGEST_TEXT).join("")}…` : text);
}

function decode(bytes: string): string {
  const text = toText(bytes);
  return text.includes("\ufffd") ? [...bytes].map((byte) => `\\x${byte.charCodeAt(0).toString(16)}`).join("") : text;
}
