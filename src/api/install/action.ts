import { fromText, Table, type Value } from "../../vm/index.ts";
import type { Bridge } from "../bridge.ts";
import { demand } from "../checks.ts";
import type { ActionDefinition } from "../types/definitions.ts";
import type { BufferedAction } from "../types/objects.ts";

export function actionParts(bridge: Bridge, { id, options }: ActionDefinition): Table {
  const { values } = bridge;
  const perform = (act: Value) => {
    const outcome = options.perform(values.fromLua(act) as BufferedAction);
    if (typeof outcome === "boolean") return outcome;
    demand(typeof outcome?.reason === "string", `the result of ${id}`, "true, false or { reason }", outcome);
    return [false, fromText(outcome.reason)];
  };
  const isValid = (act: Value) => Boolean(options.isValid?.(values.fromLua(act) as BufferedAction));
  return Table.record({
    label: fromText(options.label),
    properties: values.toLua(options.properties ?? {}),
    states: values.toLua(options.states ?? {}),
    fn: bridge.callback(perform),
    validfn: options.isValid && bridge.callback(isValid),
  });
}
