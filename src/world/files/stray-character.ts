const NAMED: Record<string, [name: string, instead: string]> = {
  "\u00a0": ["a no-break space", " "],
  "\u3000": ["a full-width space", " "],
  "\u200b": ["a zero-width space", ""],
  "\ufeff": ["a byte-order mark", ""],
  "\uff0c": ["a full-width comma", ","],
  "\u3001": ["an ideographic comma", ","],
  "\u3002": ["an ideographic full stop", "."],
  "\u2018": ["a curly quote", "'"],
  "\u2019": ["a curly quote", "'"],
  "\u201c": ["a curly quote", '"'],
  "\u201d": ["a curly quote", '"'],
  "\u2013": ["a dash", "-"],
  "\u2014": ["a dash", "--"],
  "\u2212": ["a minus sign", "-"],
};

const STRINGS_AND_COMMENTS = /\[(=*)\[.*?(?:\]\1\]|$)|"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|--.*/g;

/** Names the character that looks like Lua and is not, on a line (as text) that did not compile. */
export function strayCharacterIn(line: string): string | undefined {
  const [character] = /[^\0-\x7f]/u.exec(line.replace(STRINGS_AND_COMMENTS, "")) ?? [];
  if (character === undefined || character === "\ufffd") return undefined;
  const plain = character.normalize("NFKC");
  const lookalike = /^[ -~]$/.test(plain) ? plain : undefined;
  const isWide = character >= "\uff01" && character <= "\uff5e";
  const [name, instead] = NAMED[character] ?? [isWide ? `a full-width ${plain}` : "a character", lookalike];
  const code = character.codePointAt(0)?.toString(16).toUpperCase().padStart(4, "0");
  return `the line has ${name} (U+${code}), which is not Lua. ${adviceFor(instead)}`;
}

function adviceFor(instead: string | undefined): string {
  if (instead === undefined) return "Put it in a string or a comment.";
  return instead === "" ? "Delete it." : `Type ${instead === " " ? "an ordinary space" : instead} in its place.`;
}
