import { checkTable, isTruthy, NONE, Table, type Value } from "../../vm/index.ts";
import type { Bridge } from "../bridge.ts";
import { demandAmount, demandType } from "../checks.ts";
import type { Behaviour, NodeDefinition } from "../types/definitions.ts";

export function nodeParts(bridge: Bridge, { name, create }: NodeDefinition): Table {
  const { values } = bridge;
  const behaviours = new WeakMap<Table, Behaviour>();
  const construct = (self: Value, ...args: Value[]) => {
    const behaviour = create(...(args.map((arg) => values.fromLua(arg)) as never[]));
    demandType(behaviour?.visit, "function", `visit of the node ${name}`);
    behaviours.set(checkTable(self, 1), behaviour);
    return values.toLua(behaviour.children);
  };
  const visit = (self: Value, isStarting: Value) => {
    const node = checkTable(self, 1);
    const sleep = (seconds: number) => {
      demandAmount(seconds, "the time to sleep");
      values.handleOf(node).call("Sleep", seconds);
    };
    return values.toLua(behaviours.get(node)?.visit({ isStarting: isTruthy(isStarting), sleep }));
  };
  const stop = (self: Value) => {
    behaviours.get(checkTable(self, 1))?.stop?.();
    return NONE;
  };
  return Table.record({
    construct: bridge.callback(construct),
    visit: bridge.callback(visit),
    stop: bridge.callback(stop),
  });
}
