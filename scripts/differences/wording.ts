import { LuaFunction, Table, type Value } from "../../src/vm/index.ts";

const DEPTH = 4;
const LONGEST_TABLE = 40;
/** Lower-case or upper-case names and paths, as opposed to prose. */
const NAME = /^([a-z\d_][\w./-]*|[A-Z\d_]+[\w]*_\w*|[A-Z\d_]*)$/;
/** What stands in a character's speech for a line that only another says. It looks like a name, and is prose. */
const UNWRITTEN_LINE = /^only_used_by/;

export function isEntity(value: Value): value is Table {
  return value instanceof Table && typeof value.get("GUID") === "number" && value.get("entity") !== undefined;
}

/** A field of a class's instance, which may be a property. */
export function fieldOf(object: Table, name: string): Value {
  const properties = object.get("_");
  const slot = properties instanceof Table ? properties.get(name) : undefined;
  return slot instanceof Table ? slot.get(1) : object.get(name);
}

export function showNumber(value: number): string {
  if (Number.isInteger(value) && Math.abs(value) < 1e6) return String(value);
  return Math.abs(value) < 1e-9 ? "0" : String(Number(value.toPrecision(6)));
}

/** Writes Lua values the same way for either library: no addresses, no GUIDs and none of its prose. */
export class Wording {
  readonly functionNames = new Map<Value, string>();
  private readonly labels = new Map<number, string>();
  private readonly counts = new Map<string, number>();

  /** `source` is the sequence, whose own words may be shown. */
  constructor(
    private readonly source: string,
    private readonly entities: Table,
  ) {}

  /** An entity's lasting label. A second of the same name is `log2`. */
  labelOf(entity: Table, wanted = String(entity.get("prefab") ?? "entity")): string {
    const guid = entity.get("GUID") as number;
    if (!this.labels.has(guid)) {
      const count = (this.counts.get(wanted) ?? 0) + 1;
      this.counts.set(wanted, count);
      this.labels.set(guid, count > 1 ? `${wanted}${count}` : wanted);
    }
    return this.labels.get(guid) as string;
  }

  /** Trailing nils are dropped, so that returning nil and returning nothing read the same. */
  list(values: Value[]): string {
    const count = values.findLastIndex((value) => value !== undefined) + 1;
    return Array.from(values.slice(0, count), (value) => this.show(value)).join(", ");
  }

  show(value: Value, depth = DEPTH): string {
    if (value === undefined) return "nil";
    if (typeof value === "boolean") return String(value);
    if (typeof value === "number") return this.showGuid(value) ?? showNumber(value);
    if (typeof value === "string") return this.isOurs(value) ? JSON.stringify(value) : "text";
    if (value instanceof LuaFunction) return this.functionNames.get(value) ?? "fn";
    if (!(value instanceof Table)) return "userdata";
    if (isEntity(value)) return this.labelOf(value);
    if (value.metatable) return this.showObject(value, depth);
    return depth === 0 ? "{...}" : this.showTable(value, depth);
  }

  private showGuid(value: number): string | undefined {
    const entity = this.entities.get(value);
    const label = isEntity(entity) ? this.labelOf(entity) : this.labels.get(value);
    return label && `#${label}`;
  }

  private isOurs(text: string): boolean {
    if (NAME.test(text)) return !UNWRITTEN_LINE.test(text);
    const wordsOf = (prose: string): string[] => prose.toLowerCase().match(/[a-z]+/g) ?? [];
    // The built-in library words a line from its key, which is still its prose.
    const ours = wordsOf(this.source.replace(/\b[A-Z_]{2,}\b/g, ""));
    return wordsOf(text).every((word) => ours.includes(word));
  }

  private showObject(object: Table, depth: number): string {
    const has = (key: string) => object.get(key) !== undefined;
    const part = (key: string) => this.show(object.get(key), Math.max(0, depth - 1));
    if (has("x") && has("z")) return `(${part("x")}, ${part("y")}, ${part("z")})`;
    if (has("id") && has("fn") && has("priority")) return `ACTIONS.${object.get("id")}`;
    if (has("action") && has("onsuccess")) return `action(${["doer", "action", "target", "invobject"].map(part)})`;
    if (has("_modifiers")) return `modifiers(${part("_modifier")})`;
    if (has("ingredients") && has("name")) return `recipe(${part("name")})`;
    if (has("period")) return "task";
    return isEntity(fieldOf(object, "inst")) ? `of:${this.show(fieldOf(object, "inst"))}` : "object";
  }

  private showTable(table: Table, depth: number): string {
    const entries = [...table.entries()];
    if (entries.length > LONGEST_TABLE) return `{${entries.length} entries}`;
    const show = (value: Value) => this.show(value, depth - 1);
    if (entries.length > 0 && entries.every((_, at) => table.get(at + 1) !== undefined)) {
      return `{${entries.map((_, at) => show(table.get(at + 1))).join(", ")}}`;
    }
    const nameOf = (key: Value) => (typeof key === "string" && /^\w+$/.test(key) ? key : `[${show(key)}]`);
    // Sorted before the values are shown, since showing an entity may give it its label.
    const named = entries.map(([key, value]) => ({ name: nameOf(key), value }));
    named.sort((a, b) => (a.name < b.name ? -1 : 1));
    return `{${named.map(({ name, value }) => `${name}=${show(value)}`).join(", ")}}`;
  }
}
