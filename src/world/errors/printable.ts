// Controls other than tab and newline, and the marks that reorder text on a terminal.
const UNSAFE = /[^\P{Cc}\t\n]|[\u202a-\u202e\u2066-\u2069]/gu;

function spell(character: string): string {
  const code = character.charCodeAt(0);
  return code < 0x100 ? `\\x${code.toString(16).padStart(2, "0")}` : `\\u${code.toString(16)}`;
}

/** Spells out control characters, so that a mod's text cannot drive the terminal. */
export function printable(text: string): string {
  return text.replaceAll("\r\n", "\n").replace(UNSAFE, spell);
}

export function printableLine(text: string): string {
  return printable(text).replaceAll("\n", "\\n");
}
