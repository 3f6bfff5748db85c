import { argumentError, checkString, optInteger } from "../runtime/arguments.ts";
import { chargeBytes } from "../runtime/budget.ts";
import { call } from "../runtime/calls.ts";
import { runtimeError } from "../runtime/errors.ts";
import { index } from "../runtime/operators.ts";
import { LuaFunction, native } from "../values/function.ts";
import { Table } from "../values/table.ts";
import { allResults, firstResult, isTruthy, NONE, type Results, typeName, type Value } from "../values/value.ts";
import type { Natives } from "./define.ts";
import { Matcher } from "./matcher.ts";

const IS_SPECIAL = new Uint8Array(256).map((_, code) => Number("^$*+?.([%-".includes(String.fromCharCode(code))));

/** The string functions that take a pattern. */
export const SEARCHING: Natives = {
  find(text, patternText, from, isPlain) {
    const subject = checkString(text, 1);
    const pattern = checkString(patternText, 2);
    const first = startOf(subject, from);
    if (!isTruthy(isPlain) && hasSpecials(pattern)) return search(new Matcher(subject, pattern, true), first, true);
    const start = subject.indexOf(pattern, first);
    chargeBytes((start < 0 ? subject.length : start) - first, 0);
    return start < 0 ? undefined : [start + 1, start + pattern.length];
  },
  match(text, pattern, from) {
    const subject = checkString(text, 1);
    return search(new Matcher(subject, checkString(pattern, 2), true), startOf(subject, from), false);
  },
  gmatch(text, pattern) {
    const matcher = new Matcher(checkString(text, 1), checkString(pattern, 2), false);
    let next = 0;
    return native("gmatch", () => {
      for (let start = next; start <= matcher.subject.length; start++) {
        start = matcher.candidateFrom(start);
        const end = matcher.matchAt(start);
        if (end < 0) continue;
        next = Math.max(end, start + 1);
        return matcher.capturesOrWhole(start, end);
      }
      return NONE;
    });
  },
  gsub(text, pattern, replacement, most) {
    const matcher = new Matcher(checkString(text, 1), checkString(pattern, 2), true);
    const limit = optInteger(most, 4, Infinity);
    const isUsable = replacement instanceof Table || replacement instanceof LuaFunction;
    if (!isUsable && typeof replacement !== "string" && typeof replacement !== "number") {
      throw argumentError(3, "string/function/table expected");
    }
    return substitute(matcher, isUsable ? replacement : checkString(replacement, 3), limit);
  },
};

/** Lua 5.1 looks no further than a zero byte. */
function hasSpecials(pattern: string): boolean {
  for (let at = 0; at < pattern.length && pattern.charCodeAt(at) !== 0; at++) {
    if (IS_SPECIAL[pattern.charCodeAt(at)] === 1) return true;
  }
  return false;
}

function startOf(subject: string, from: Value): number {
  const position = optInteger(from, 3, 1);
  return Math.max(0, Math.min(subject.length, position < 0 ? subject.length + position : position - 1));
}

function search(matcher: Matcher, first: number, givesRange: boolean): Results {
  if (!matcher.mayMatchFrom(first)) return undefined;
  for (let start = first; start <= matcher.subject.length; start++) {
    start = matcher.candidateFrom(start);
    const end = matcher.matchAt(start);
    if (end >= 0) return givesRange ? [start + 1, end, ...matcher.captures()] : matcher.capturesOrWhole(start, end);
    if (matcher.isAnchored) break;
  }
  return undefined;
}

function substitute(matcher: Matcher, replacement: string | Table | LuaFunction, limit: number): Value[] {
  const { subject } = matcher;
  let result = "";
  let copiedTo = 0;
  let count = 0;
  for (let start = 0; count < limit && start <= subject.length; ) {
    start = matcher.candidateFrom(start);
    const end = matcher.matchAt(start);
    if (end >= 0) {
      const piece = replace(matcher, replacement, start, end);
      chargeBytes(piece.length, result.length);
      result += subject.slice(copiedTo, start) + piece;
      copiedTo = end;
      count++;
    }
    start = Math.max(end, start + 1);
    if (matcher.isAnchored) break;
  }
  return [result + subject.slice(copiedTo), count];
}

function replace(matcher: Matcher, replacement: string | Table | LuaFunction, start: number, end: number): string {
  if (typeof replacement === "string") {
    if (!replacement.includes("%")) return replacement;
    return replacement.replace(/%(.?)/gs, (_, char: string) => {
      if (char === "0") return matcher.subject.slice(start, end);
      return char >= "1" && char <= "9" ? String(matcher.capture(Number(char) - 1, start, end)) : char || "\0";
    });
  }
  const value =
    replacement instanceof Table
      ? index(replacement, matcher.capture(0, start, end))
      : firstResult(call(replacement, ...allResults(matcher.capturesOrWhole(start, end))));
  if (!isTruthy(value)) return matcher.subject.slice(start, end);
  if (typeof value === "string" || typeof value === "number") return checkString(value, 3);
  throw runtimeError(`invalid replacement value (a ${typeName(value)})`);
}
