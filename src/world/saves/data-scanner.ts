const SPACE = /(?:[ \t\r\n\f\v]|--\[(=*)\[[\s\S]*?\]\1\]|--[^\r\n]*)*/y;
const NAME = /[A-Za-z_]\w*/y;
const FIELD_NAME = /[A-Za-z_]\w*(?=\s*=)/y;
const NUMBER = /-?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?/y;
const LONG_STRING = /\[(=*)\[(?:\r?\n)?([\s\S]*?)\]\1\]/y;
const ESCAPE = /\\(\d{1,3}|\r\n|[\s\S])/g;
const ESCAPES: Record<string, string> = {
  a: "\x07",
  b: "\b",
  f: "\f",
  n: "\n",
  r: "\r",
  t: "\t",
  v: "\v",
  "\r\n": "\n",
};
const [BLANK, MINUS] = [32, 45];

/** Stored text that cannot be read. The message never quotes the text, which may hold a secret. */
export class DataError extends Error {
  override name = "DataError";
}

/** The tokens of Lua data, in Lua's bytes. */
export class DataScanner {
  private at = 0;
  /** One copy of each name and short string, since a save repeats a few thousand of them. */
  private readonly words = new Map<string, string>();

  constructor(private readonly source: string) {}

  isAtEnd(): boolean {
    return this.peek() === undefined;
  }

  accept(symbol: string): boolean {
    if (this.peek() !== symbol) return false;
    this.at++;
    return true;
  }

  expect(symbol: string): void {
    if (!this.accept(symbol)) throw this.fault(`"${symbol}" is missing`);
  }

  /** Takes a "[" that does not open a long string. */
  acceptIndex(): boolean {
    return this.peek() === "[" && !"[=".includes(this.source[this.at + 1]) && this.accept("[");
  }

  name(): string | undefined {
    const name = this.match(NAME);
    return name && this.shared(name);
  }

  /** Takes `name =`. */
  fieldName(): string | undefined {
    const name = this.match(FIELD_NAME);
    if (name !== undefined) this.expect("=");
    return name && this.shared(name);
  }

  literal(): string | number | undefined {
    const first = this.peek();
    if (first === '"' || first === "'") return this.quoted(first);
    if (first === "[") return this.match(LONG_STRING)?.replace(/^\[=*\[(\r?\n)?|\]=*\]$/g, "");
    const digits = this.match(NUMBER);
    return digits === undefined ? undefined : Number(digits);
  }

  fault(problem: string): DataError {
    const { length } = this.source;
    const isCutOff = /^[\w\s\0[=-]{0,40}$/.test(this.source.slice(this.at, this.at + 41));
    return new DataError(isCutOff ? `it is cut off after ${length} bytes` : `${problem}, at byte ${this.at}`);
  }

  private quoted(quote: string): string {
    const { source } = this;
    const start = this.at + 1;
    for (this.at = start; source[this.at] !== quote; this.at += source[this.at] === "\\" ? 2 : 1) {
      if (this.at >= source.length) throw this.fault("a string does not end");
    }
    const text = source.slice(start, this.at++);
    return this.shared(text.includes("\\") ? text.replace(ESCAPE, (_, code) => unescaped(code)) : text);
  }

  private shared(word: string): string {
    let known = this.words.get(word);
    if (known === undefined) {
      // As a property's name it is a flat copy, which compares quickly and does not keep the whole source alive.
      [known] = Object.keys({ [word]: true });
      this.words.set(known, known);
    }
    return known;
  }

  private match(pattern: RegExp): string | undefined {
    this.peek();
    pattern.lastIndex = this.at;
    if (!pattern.test(this.source)) return undefined;
    const text = this.source.slice(this.at, pattern.lastIndex);
    this.at = pattern.lastIndex;
    return text;
  }

  private peek(): string | undefined {
    const code = this.source.charCodeAt(this.at);
    if (code <= BLANK || code === MINUS) {
      SPACE.lastIndex = this.at;
      SPACE.test(this.source);
      this.at = SPACE.lastIndex;
    }
    return this.source[this.at];
  }
}

function unescaped(code: string): string {
  return /\d/.test(code) ? String.fromCharCode(Number(code) & 255) : (ESCAPES[code] ?? code);
}
