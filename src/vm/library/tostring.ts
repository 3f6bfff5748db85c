import { call } from "../runtime/calls.ts";
import { metamethod } from "../runtime/metatables.ts";
import { machine } from "../runtime/stack.ts";
import { numberToString } from "../values/numbers.ts";
import { firstResult, typeName, type Value } from "../values/value.ts";

const FIRST_ADDRESS = 0x10000000;

/** What `tostring` returns, which is whatever a `__tostring` gives. */
export function displayValue(value: Value): Value {
  const handler = metamethod(value, "__tostring");
  if (handler !== undefined) return firstResult(call(handler, value));
  if (typeof value === "number") return numberToString(value);
  if (typeof value !== "object") return value === undefined ? "nil" : String(value);
  return `${typeName(value)}: 0x${(FIRST_ADDRESS + machine.vm.addresses.of(value) * 16).toString(16)}`;
}
