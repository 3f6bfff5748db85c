import { checkTable, fromText, NONE, Table, toText, typeMismatch, type Value } from "../../vm/index.ts";
import type { Bridge } from "../bridge.ts";
import type { ComponentDefinition } from "../types/definitions.ts";
import type { Entity } from "../types/objects.ts";

type Instance = Record<string, unknown>;

/** The methods and accessors of a class and its ancestors. */
function membersOf(type: ComponentDefinition["class"]): Map<string, PropertyDescriptor> {
  const members = new Map<string, PropertyDescriptor>();
  for (let layer = type.prototype; Object.getPrototypeOf(layer); layer = Object.getPrototypeOf(layer)) {
    for (const [name, member] of Object.entries(Object.getOwnPropertyDescriptors(layer))) {
      if (name !== "constructor" && !members.has(name)) members.set(name, member);
    }
  }
  return members;
}

export function componentParts(bridge: Bridge, definition: ComponentDefinition): Table {
  const { values } = bridge;
  const members = membersOf(definition.class);
  const methods = new Table();
  for (const [name, { value: method }] of members) {
    if (typeof method !== "function") continue;
    const call = (self: Value, ...args: Value[]) => {
      const instance = values.twinOf(self);
      if (!(instance instanceof definition.class)) throw typeMismatch(1, definition.name, self);
      const given = args.map((arg) => values.fromLua(arg));
      return values.toLua((instance as Record<string, (...args: unknown[]) => unknown>)[name](...given));
    };
    methods.set(fromText(name), bridge.callback(call));
  }

  const findField = (self: Value, key: Value): [Instance, string] | undefined => {
    const instance = values.twinOf(self);
    if (!instance || typeof key !== "string") return undefined;
    const name = toText(key);
    const { get, set } = members.get(name) ?? {};
    return Object.hasOwn(instance, name) || get || set ? [instance as Instance, name] : undefined;
  };
  return Table.record({
    methods,
    construct: bridge.callback((self, inst) => {
      values.construct(checkTable(self, 1), definition.class, values.fromLua(inst) as Entity);
      return NONE;
    }),
    read: bridge.callback((self, key) => {
      const field = findField(self, key);
      return field && values.toLua(field[0][field[1]]);
    }),
    write: bridge.callback((self, key, value) => {
      const field = findField(self, key);
      if (field) field[0][field[1]] = values.fromLua(value);
      return field !== undefined;
    }),
  });
}
