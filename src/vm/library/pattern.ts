/** A Lua pattern, cut into items once. A malformed part is an item too: Lua complains only on reaching it. */
export interface Item {
  kind: "single" | "open" | "position" | "close" | "end" | "balance" | "frontier" | "again" | "malformed";
  /** Which bytes a single item or a frontier accepts. */
  accepts: Uint8Array;
  /** `?`, `*`, `+`, `-`, or nothing. */
  repeat: string;
  /** The two ends of a balance, the digit of a back-reference, or what is malformed. */
  detail: string;
  /** The bytes that can follow it in a match. */
  followers: Uint8Array;
}

export interface Pattern {
  items: Item[];
  /** Text that every match holds, which is quicker to look for than the pattern. */
  required: string;
}

export const MOST_CAPTURES = 32;
const MOST_REMEMBERED = 2000;
const CLASSES: Record<string, RegExp> = {
  a: /[A-Za-z]/,
  c: /[^ -~\x80-\xff]/,
  d: /\d/,
  l: /[a-z]/,
  p: /[!-/:-@[-`{-~]/,
  s: /[ \t-\r]/,
  u: /[A-Z]/,
  w: /[A-Za-z\d]/,
  x: /[\dA-Fa-f]/,
  z: /\0/,
};

const ANY = new Uint8Array(256).fill(1);
const sets = new Map<string, Uint8Array>();
const patterns = new Map<string, Pattern>();

export function compilePattern(text: string): Pattern {
  let pattern = patterns.get(text);
  if (pattern === undefined) {
    if (patterns.size >= MOST_REMEMBERED) patterns.clear();
    // Lua 5.1 reads a pattern as a C string.
    const items = parse(text.split("\0", 1)[0]);
    const isSound = cannotRaise(items);
    if (isSound) findFollowers(items);
    pattern = { items, required: isSound ? longestLiteral(items) : "" };
    patterns.set(text, pattern);
  }
  return pattern;
}

function parse(pattern: string): Item[] {
  const items: Item[] = [];
  let at = 0;
  const add = (length: number, kind: Item["kind"], detail = "", accepts: Uint8Array = ANY, repeat = "") => {
    items.push({ kind, accepts, repeat, detail, followers: ANY });
    at += length;
  };
  const fail = (problem: string) => add(pattern.length, "malformed", problem);
  while (at < pattern.length) {
    const char = pattern[at];
    const escaped = char === "%" ? pattern[at + 1] : "";
    if (char === "(") {
      if (pattern[at + 1] === ")") add(2, "position");
      else add(1, "open");
    } else if (char === ")") add(1, "close");
    else if (char === "$" && at === pattern.length - 1) add(1, "end");
    else if (escaped === undefined) fail("malformed pattern (ends with '%')");
    else if (escaped === "b" && at + 3 >= pattern.length) fail("unbalanced pattern");
    else if (escaped === "b") add(4, "balance", pattern.slice(at + 2, at + 4));
    else if (escaped === "f" && pattern[at + 2] !== "[") fail("missing '[' after '%f' in pattern");
    else if (escaped >= "0" && escaped <= "9") add(2, "again", escaped);
    else {
      const start = escaped === "f" ? at + 2 : at;
      const end = endOfClass(pattern, start);
      const repeat = end < pattern.length && "?*+-".includes(pattern[end]) ? pattern[end] : "";
      if (end > pattern.length) fail("malformed pattern (missing ']')");
      else if (escaped === "f") add(end - at, "frontier", "", bytesOf(pattern.slice(start, end)));
      else add(end - at + repeat.length, "single", "", bytesOf(pattern.slice(start, end)), repeat);
    }
  }
  return items;
}

/** Otherwise reaching some item is an error, and no shortcut may pass over it. */
function cannotRaise(items: Item[]): boolean {
  let open = 0;
  for (const { kind } of items) {
    if (kind === "open") open++;
    if (kind === "malformed" || kind === "again" || (kind === "close" && --open < 0)) return false;
  }
  return items.length <= MOST_CAPTURES;
}

function findFollowers(items: Item[]): void {
  let followers: Uint8Array = ANY;
  for (const item of items.toReversed()) {
    item.followers = followers;
    if (item.kind === "open" || item.kind === "close" || item.kind === "position") continue;
    followers = item.kind === "single" && (item.repeat === "" || item.repeat === "+") ? item.accepts : ANY;
  }
}

function longestLiteral(items: Item[]): string {
  let longest = "";
  let run = "";
  for (const { kind, accepts, repeat } of items) {
    const code = accepts.indexOf(1);
    const isLiteral = kind === "single" && repeat === "" && code >= 0 && code === accepts.lastIndexOf(1);
    run = isLiteral ? run + String.fromCharCode(code) : "";
    if (run.length > longest.length) longest = run;
  }
  return longest;
}

/** Past the pattern's end if a set is not closed. */
function endOfClass(pattern: string, start: number): number {
  if (pattern[start] !== "[") return start + (pattern[start] === "%" ? 2 : 1);
  let at = start + (pattern[start + 1] === "^" ? 2 : 1);
  do at += pattern[at] === "%" ? 2 : 1;
  while (at < pattern.length && pattern[at] !== "]");
  return at + 1;
}

function bytesOf(text: string): Uint8Array {
  if (text === ".") return ANY;
  let bytes = sets.get(text);
  if (bytes === undefined) {
    if (sets.size >= MOST_REMEMBERED) sets.clear();
    bytes = text[0] === "[" ? bytesOfSet(text) : bytesOfClass(text);
    sets.set(text, bytes);
  }
  return bytes;
}

/** One character, or `%` and one. */
function bytesOfClass(text: string): Uint8Array {
  const char = text[text.length - 1];
  const test = text.length === 2 ? CLASSES[char.toLowerCase()] : undefined;
  const isComplement = char < "a";
  return ANY.map((_, code) =>
    Number(test ? test.test(String.fromCharCode(code)) !== isComplement : code === char.charCodeAt(0)),
  );
}

function bytesOfSet(text: string): Uint8Array {
  const bytes = new Uint8Array(256);
  const isComplement = text[1] === "^";
  for (let at = isComplement ? 2 : 1, end = text.length - 1; at < end; at++) {
    if (text[at] === "%") {
      const members = bytesOf(`%${text[++at]}`);
      for (let code = 0; code < 256; code++) bytes[code] |= members[code];
    } else if (text[at + 1] === "-" && at + 2 < end) {
      bytes.fill(1, text.charCodeAt(at), text.charCodeAt(at + 2) + 1);
      at += 2;
    } else {
      bytes[text.charCodeAt(at)] = 1;
    }
  }
  return isComplement ? bytes.map((isMember) => 1 - isMember) : bytes;
}
