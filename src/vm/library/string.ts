import { argumentError, checkFunction, checkInteger, checkString, optInteger } from "../runtime/arguments.ts";
import { chargeBytes } from "../runtime/budget.ts";
import { runtimeError } from "../runtime/errors.ts";
import type { Table } from "../values/table.ts";
import { fromBytes, toBytes } from "../values/text.ts";
import type { Value } from "../values/value.ts";
import { define, MOST_RESULTS } from "./define.ts";
import { format } from "./format.ts";
import { SEARCHING } from "./searching.ts";

const HIGH_BYTE = /[\x80-\xff]/;

export function openString(): Table {
  const library = define({
    ...SEARCHING,
    format,
    len: (text) => checkString(text, 1).length,
    byte(value, from, to) {
      const text = checkString(value, 1);
      const first = absolute(text, optInteger(from, 2, 1));
      const last = Math.min(text.length, absolute(text, optInteger(to, 3, first)));
      if (first === last && first > 0) return text.charCodeAt(first - 1);
      if (last - first >= MOST_RESULTS) throw runtimeError("stack overflow (string slice too long)");
      const codes: Value[] = [];
      for (let at = Math.max(first, 1); at <= last; at++) codes.push(text.charCodeAt(at - 1));
      return codes;
    },
    char(...codes) {
      let text = "";
      for (let i = 0; i < codes.length; i++) {
        const code = checkInteger(codes[i], i + 1);
        if (code < 0 || code > 255) throw argumentError(i + 1, "invalid value");
        text += String.fromCharCode(code);
      }
      return text;
    },
    dump(fn) {
      checkFunction(fn, 1);
      throw runtimeError("unable to dump given function");
    },
    // JavaScript would also change the case of bytes above 127.
    lower(value) {
      const text = paidFor(value);
      return HIGH_BYTE.test(text) ? text.replace(/[A-Z]+/g, (run) => run.toLowerCase()) : text.toLowerCase();
    },
    upper(value) {
      const text = paidFor(value);
      return HIGH_BYTE.test(text) ? text.replace(/[a-z]+/g, (run) => run.toUpperCase()) : text.toUpperCase();
    },
    rep(value, times) {
      const text = checkString(value, 1);
      const count = checkInteger(times, 2);
      if (count <= 0 || text === "") return "";
      chargeBytes(text.length * count);
      return text.repeat(count);
    },
    reverse: (text) => fromBytes(toBytes(paidFor(text)).reverse()),
    sub(value, from, to) {
      const text = checkString(value, 1);
      const first = Math.max(1, absolute(text, checkInteger(from, 2)));
      return text.slice(first - 1, absolute(text, optInteger(to, 3, -1)));
    },
  });
  library.setField("gfind", library.get("gmatch"));
  return library;
}

/** A position that may count from the end; never below 0. */
function absolute(text: string, position: number): number {
  return position < 0 ? Math.max(0, text.length + position + 1) : position;
}

function paidFor(value: Value): string {
  const text = checkString(value, 1);
  chargeBytes(text.length);
  return text;
}
