import { fromBytes, fromText, LuaFunction, Table, toText, type Value } from "../vm/index.ts";
import { UsageError } from "../world/index.ts";
import type { Bridge } from "./bridge.ts";
import { ActionHandle, EntityHandle, Handle } from "./handles/index.ts";

type LuaReference = Extract<Value, object>;

/** Converts values between TypeScript and one Lua state. Plain data is copied, and all else keeps its identity. */
export class Values {
  private readonly handles = new WeakMap<LuaReference, Handle>();
  private readonly twins = new WeakMap<LuaReference, object>();
  private readonly references = new WeakMap<object, LuaReference>();
  private readonly beingBuilt: { reference: LuaReference; type: object }[] = [];

  constructor(readonly bridge: Bridge) {}

  /** Makes an instance that stands for a Lua table. Its constructor can already pass `this` to Lua. */
  construct<Argument>(reference: Table, type: new (argument: Argument) => object, argument: Argument): void {
    this.beingBuilt.push({ reference, type });
    try {
      this.pair(reference, new type(argument));
    } finally {
      this.beingBuilt.pop();
    }
  }

  twinOf(value: Value): object | undefined {
    return typeof value === "object" ? this.twins.get(value) : undefined;
  }

  demandCurrent(): void {
    if (this.bridge.values === this) return;
    throw new UsageError("this is from before the world was reloaded. Pass entities to reload(), or find them again.");
  }

  handleOf(reference: LuaReference, create = () => this.createHandle(reference)): Handle {
    let handle = this.handles.get(reference);
    if (!handle) {
      handle = create();
      this.handles.set(reference, handle);
    }
    return handle;
  }

  fromLua(value: Value, copies?: Map<Table, object>): unknown {
    if (typeof value !== "object") return typeof value === "string" ? toText(value) : value;
    const twin = this.twins.get(value);
    if (twin) return twin;
    if (value instanceof LuaFunction) return this.wrapLuaFunction(value);
    if (!(value instanceof Table) || value.metatable) return this.handleOf(value);
    return copies?.get(value) ?? this.copyFromLua(value, copies ?? new Map());
  }

  toLua(value: unknown, copies?: Map<object, Table>): Value {
    if (value === undefined || value === null) return undefined;
    if (typeof value === "string") return fromText(value);
    if (typeof value === "number" || typeof value === "boolean") return value;
    if (typeof value !== "object" && typeof value !== "function") throw refusal(typeof value);
    if (value instanceof Handle) return Handle.unwrap(value, this);
    if (value instanceof Uint8Array) return fromBytes(value);
    const known = this.references.get(value) ?? copies?.get(value) ?? this.recogniseUnbuilt(value);
    if (known) return known;
    return typeof value === "function" ? this.wrapFunction(value as () => unknown) : this.copyToLua(value, copies);
  }

  /** Makes a Lua value and a JavaScript one stand for each other. */
  private pair(reference: LuaReference, twin: object): void {
    this.twins.set(reference, twin);
    this.references.set(twin, reference);
  }

  private recogniseUnbuilt(value: object): Value {
    const unbuilt = this.beingBuilt.findLast(({ type }) => value.constructor === type);
    if (!unbuilt || this.twins.has(unbuilt.reference)) return undefined;
    this.pair(unbuilt.reference, value);
    return unbuilt.reference;
  }

  private createHandle(reference: LuaReference): Handle {
    const { globals } = this.bridge.game.vm;
    const metatable = reference instanceof Table ? reference.metatable : undefined;
    if (metatable && metatable === globals.get("BufferedAction")) return new ActionHandle(this, reference);
    // A mod may give an entity a metatable of its own, and a removed entity is no longer in Ents.
    const isEntity = reference instanceof Table && reference.get("GUID") !== undefined && reference.get("entity");
    return isEntity ? new EntityHandle(this, reference) : new Handle(this, reference);
  }

  private wrapLuaFunction(reference: LuaFunction): object {
    const twin = (...args: unknown[]) => {
      this.demandCurrent();
      return this.bridge.call(reference, args)[0];
    };
    this.pair(reference, twin);
    return twin;
  }

  private wrapFunction(twin: (...args: unknown[]) => unknown): Value {
    const reference = this.bridge.callback((...args) => this.toLua(twin(...args.map((arg) => this.fromLua(arg)))));
    this.pair(reference, twin);
    return reference;
  }

  private copyFromLua(table: Table, copies: Map<Table, object>): object {
    const entries = [...table.entries()];
    const isList = entries.every(([key]) => Number.isInteger(key) && Number(key) >= 1 && Number(key) <= entries.length);
    const isRecord = entries.every(([key]) => typeof key === "string");
    const copy = isList ? [] : isRecord ? {} : new Map();
    copies.set(table, copy);
    for (const [luaKey, luaValue] of entries) {
      const [key, value] = [this.fromLua(luaKey, copies), this.fromLua(luaValue, copies)];
      if (copy instanceof Map) copy.set(key, value);
      else if (Array.isArray(copy)) copy[Number(key) - 1] = value;
      // Assignment would take the key "__proto__" for an order.
      else Object.defineProperty(copy, String(key), { value, enumerable: true, writable: true, configurable: true });
    }
    return copy;
  }

  private copyToLua(value: object, copies = new Map<object, Table>()): Table {
    const table = new Table();
    copies.set(value, table);
    for (const [key, item] of entriesOf(value)) {
      const luaKey = this.toLua(key, copies);
      if (luaKey === undefined || Number.isNaN(luaKey)) throw new UsageError(`${key} cannot be a key of a Lua table.`);
      table.set(luaKey, this.toLua(item, copies));
    }
    return table;
  }
}

function entriesOf(value: object): Iterable<[unknown, unknown]> {
  if (Array.isArray(value)) return Array.from(value, (item, index) => [index + 1, item]);
  if (value instanceof Map) return value;
  const prototype = Object.getPrototypeOf(value);
  // A test runner's sandbox has an Object.prototype of its own.
  if (prototype === null || Object.getPrototypeOf(prototype) === null) return Object.entries(value);
  throw refusal(value.constructor.name || "class instance");
}

function refusal(type: string): UsageError {
  const fix = type === "Promise" ? "Lua does not wait, so use no async function." : "Pass plain data, or use expose().";
  return new UsageError(`a ${type} cannot be passed to Lua. ${fix}`);
}
