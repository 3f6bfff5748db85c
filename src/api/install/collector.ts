import { isTruthy, Table, type Value } from "../../vm/index.ts";
import type { Bridge } from "../bridge.ts";
import { demandStrings } from "../checks.ts";
import { positionOf } from "../handles/handle.ts";
import type { CollectorDefinition, CollectorKind } from "../types/definitions.ts";
import type { LuaObject } from "../types/objects.ts";

/** What the game passes to each kind of collector. */
export const COLLECTOR_ARGUMENTS: Record<CollectorKind, string[]> = {
  SCENE: ["inst", "doer", "actions", "right"],
  INVENTORY: ["inst", "doer", "actions", "right"],
  USEITEM: ["inst", "doer", "target", "actions", "right"],
  EQUIPPED: ["inst", "doer", "target", "actions", "right"],
  POINT: ["inst", "doer", "position", "actions", "right", "target"],
  ISVALID: ["inst", "action", "right"],
};

export function collectorParts(bridge: Bridge, { kind, component, collect }: CollectorDefinition): Table {
  const { values } = bridge;
  const names = COLLECTOR_ARGUMENTS[kind];
  const convert = (name: string, value: Value) => {
    if (name === "right") return isTruthy(value);
    if (name === "action") return values.fromLua(bridge.game.vm.index(value, "id"));
    return name === "position" ? positionOf(values.fromLua(value) as LuaObject) : values.fromLua(value);
  };
  const ask = (...args: Value[]) => {
    const fields = names.flatMap((name, at) => (name === "actions" ? [] : [[name, convert(name, args[at])]]));
    const answer = collect(Object.fromEntries(fields) as never);
    if (kind === "ISVALID") return Boolean(answer);
    demandStrings(answer ?? [], `the result of the ${kind} collector of ${component}`);
    return values.toLua(answer ?? []);
  };
  return Table.record({ collect: bridge.callback(ask), actions_at: names.indexOf("actions") + 1 || undefined });
}
