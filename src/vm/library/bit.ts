import { checkInteger, checkNumber, optInteger } from "../runtime/arguments.ts";
import type { Table } from "../values/table.ts";
import type { Value } from "../values/value.ts";
import { define } from "./define.ts";

/** Operations on 32 bits. Results are unsigned, as collision masks and hashes are. */
export function openBit(): Table {
  const shift = (by: Value) => checkInteger(by, 2) & 31;
  const rotateLeft = (x: number, by: number) => ((x << by) | (x >>> (32 - by))) >>> 0;
  return define({
    band: (...args) => fold(args, (a, b) => a & b),
    bor: (...args) => fold(args, (a, b) => a | b),
    bxor: (...args) => fold(args, (a, b) => a ^ b),
    bnot: (x) => ~checkNumber(x, 1) >>> 0,
    lshift: (x, by) => (checkNumber(x, 1) << shift(by)) >>> 0,
    rshift: (x, by) => checkNumber(x, 1) >>> shift(by),
    arshift: (x, by) => (checkNumber(x, 1) >> shift(by)) >>> 0,
    rol: (x, by) => rotateLeft(checkNumber(x, 1), shift(by)),
    ror: (x, by) => rotateLeft(checkNumber(x, 1), 32 - shift(by)),
    tobit: (x) => checkNumber(x, 1) | 0,
    tohex(x, width) {
      const count = optInteger(width, 2, 8);
      const digits = (checkNumber(x, 1) >>> 0)
        .toString(16)
        .padStart(8, "0")
        .substring(8 - Math.abs(count));
      return count < 0 ? digits.toUpperCase() : digits;
    },
  });
}

function fold(args: Value[], combine: (a: number, b: number) => number): number {
  let result = checkNumber(args[0], 1);
  for (let i = 1; i < args.length; i++) result = combine(result, checkNumber(args[i], i + 1));
  return result >>> 0;
}
