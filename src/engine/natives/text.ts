import { argumentError, checkInteger, fromText, toText, type Value } from "../../vm/index.ts";
import type { Service } from "../surface/engine-class.ts";
import { type Methods, simulated } from "../surface/method.ts";

const MAX_CODE_POINT = 0x10ffff;

/** Splits bytes before each that can start a character, so text that is not UTF-8 loses nothing. */
function characters(bytes: string): string[] {
  return bytes.match(/[\xc0-\xff][\x80-\xbf]*|./gs) ?? [];
}

function substring(bytes: string, first: number, last: number): string {
  const all = characters(bytes);
  const from = Math.max(first < 0 ? all.length + first + 1 : first, 1);
  const to = last < 0 ? all.length + last + 1 : last;
  return all.slice(from - 1, Math.max(to, 0)).join("");
}

function changeCase(bytes: string, change: (text: string) => string): string {
  return characters(bytes)
    .map((character) => {
      const text = toText(character);
      const changed = change(text);
      return fromText(text) === character && changed.length === text.length ? fromText(changed) : character;
    })
    .join("");
}

function encodeCharacter(value: Value, index: number): string {
  const code = checkInteger(value, index + 1);
  if (code < 0 || code > MAX_CODE_POINT) throw argumentError(index + 1, "invalid value");
  return fromText(String.fromCodePoint(code));
}

/** The least number of insertions, deletions, changes and swaps of neighbours that turns one into the other. */
function editDistance(a: string, b: string): number {
  const rows = [Array.from({ length: b.length + 1 }, (_, column) => column)];
  for (let i = 1; i <= a.length; i++) {
    const above = rows[i - 1];
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      row[j] = Math.min(above[j] + 1, row[j - 1] + 1, above[j - 1] + (a[i - 1] === b[j - 1] ? 0 : 1));
      if (i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1])
        row[j] = Math.min(row[j], rows[i - 2][j - 2] + 1);
    }
    rows.push(row);
  }
  return rows[a.length][b.length];
}

function hasCloseSubstring(wanted: string, text: string, length: number, limit: number): boolean {
  for (let start = 0; length >= 0 && start + length <= text.length; start++) {
    if (editDistance(wanted, text.slice(start, start + length)) <= limit) return true;
  }
  return false;
}

export const TEXT_FUNCTIONS: Methods<Service> = {
  utf8char: simulated("*", (_, ...codes) => codes.map(encodeCharacter).join("")),
  utf8strlen: simulated("s", (_, bytes) => characters(bytes).length),
  utf8substr: simulated("snN", (_, bytes, first, last) => substring(bytes, Math.trunc(first), Math.trunc(last ?? -1))),
  utf8strtoupper: simulated("s", (_, bytes) => changeCase(bytes, (text) => text.toUpperCase())),
  utf8strtolower: simulated("s", (_, bytes) => changeCase(bytes, (text) => text.toLowerCase())),
  // Sorted keys are often numbers, which keep their own order.
  stringidsorter: simulated("hh", (_, a, b) => (typeof a === typeof b ? a < b : String(a) < String(b))),
  string_search_subwords: simulated("ssnn", (_, wanted, text, length, limit) =>
    hasCloseSubstring(wanted, text, length, limit),
  ),
};
