import { shortChunkName } from "../chunk/chunk-name.ts";
import { LuaError, syntaxError } from "../runtime/errors.ts";
import { parseNumber } from "../values/numbers.ts";
import { TString } from "./lstring.ts";
import { KEYWORD_TOKENS, spell, TK, Token } from "./tokens.ts";

const NAME = /\w+/y;
const NUMERAL = /[\d.]+(?:[eE][-+]?)?\w*/y;
const REST_OF_LINE = /[^\n\r]*/y;
const LONG_BRACKET = /\[=*/y;
const NEWLINES = /\r\n|\n\r|\r|\n/g;
const DIGITS = /\d{1,3}/y;
const ESCAPES: Record<string, string> = { a: "\x07", b: "\b", f: "\f", n: "\n", r: "\r", t: "\t", v: "\v" };
const WITH_EQUALS: Record<string, number> = { "=": TK.TK_EQ, "<": TK.TK_LE, ">": TK.TK_GE, "~": TK.TK_NE };
const LEXER_NAME_ROOM = 80;

/** Cuts source into tokens by the rules of Lua 5.1. */
export class Scanner {
  line = 1;
  private at = 0;
  private source: string;
  private readMore: (() => string) | undefined;
  private readonly name: string;
  private readonly strings = new Map<string, TString>();

  /** `readMore` gives the source piece by piece, and an empty string at its end. */
  constructor(source: string, name: string, readMore?: () => string) {
    this.readMore = readMore;
    this.source = source;
    this.name = name;
  }

  /** The code generator merges constants only when they are one object. */
  intern(text: string): TString {
    let interned = this.strings.get(text);
    if (interned === undefined) {
      interned = new TString(text);
      this.strings.set(text, interned);
    }
    return interned;
  }

  error(problem: string, near?: string, line = this.line): LuaError {
    const where = `${shortChunkName(this.name, LEXER_NAME_ROOM)}:${line}`;
    return syntaxError(`${where}: ${problem}${near === undefined ? "" : ` near '${near}'`}`, this.name, line);
  }

  next(): Token {
    // A token that reaches the end of what has been read may go on in the next piece.
    for (const { at, line } = this; this.readMore; this.at = at, this.line = line) {
      try {
        const token = this.scan();
        if (this.at < this.source.length) return token;
      } catch (error) {
        if (!(error instanceof LuaError)) throw error;
      }
      const piece = this.readMore();
      if (piece === "") this.readMore = undefined;
      this.source += piece;
    }
    return this.scan();
  }

  private scan(): Token {
    this.skipBlanks();
    const token = this.read();
    token.line = this.line;
    return token;
  }

  private skipBlanks(): void {
    const { source } = this;
    while (this.at < source.length) {
      const code = source.charCodeAt(this.at);
      if (code === 10 || code === 13) {
        this.skipNewline();
      } else if (code === 32 || (code >= 9 && code <= 12)) {
        this.at++;
      } else if (code === 45 && source.charCodeAt(this.at + 1) === 45) {
        this.at += 2;
        const level = source[this.at] === "[" ? this.longBracketLevel() : -1;
        if (level >= 0) this.readLongText(level, "comment");
        else this.take(REST_OF_LINE);
      } else {
        return;
      }
    }
  }

  private skipNewline(): void {
    const pair = this.source.charCodeAt(this.at) === 10 ? 13 : 10;
    this.at += this.source.charCodeAt(this.at + 1) === pair ? 2 : 1;
    this.line++;
  }

  private take(pattern: RegExp): string {
    const start = this.at;
    pattern.lastIndex = start;
    if (pattern.test(this.source)) this.at = pattern.lastIndex;
    return this.source.slice(start, this.at);
  }

  private read(): Token {
    const { source, at } = this;
    if (at >= source.length) return new Token(TK.TK_EOS);
    const code = source.charCodeAt(at);
    if (((code | 32) >= 97 && (code | 32) <= 122) || code === 95) return this.readName();
    if (isDigit(code) || (code === 46 && isDigit(source.charCodeAt(at + 1)))) return this.readNumber();
    const char = source[at];
    switch (char) {
      case '"':
      case "'":
        return this.readString(char);
      case "[":
        return this.readBracket();
      case ".":
        if (source.startsWith("...", at)) return this.symbol(TK.TK_DOTS, 3);
        return source[at + 1] === "." ? this.symbol(TK.TK_CONCAT, 2) : this.symbol(code, 1);
      case "=":
      case "<":
      case ">":
      case "~":
        if (source[at + 1] === "=") return this.symbol(WITH_EQUALS[char], 2);
        return char === "~" ? this.symbol(code, 1).disguisedAs(TK.TK_FOREIGN) : this.symbol(code, 1);
      case "&":
      case "|":
        return this.symbol(code, 1).disguisedAs(TK.TK_FOREIGN);
      default:
        return this.symbol(code, 1);
    }
  }

  private symbol(token: number, length: number): Token {
    this.at += length;
    return new Token(token);
  }

  private readName(): Token {
    const word = this.take(NAME);
    const keyword = KEYWORD_TOKENS.get(word);
    return keyword === undefined ? new Token(TK.TK_NAME, word, this.intern(word)) : new Token(keyword);
  }

  private readNumber(): Token {
    const numeral = this.take(NUMERAL);
    const value = parseNumber(numeral);
    if (value === undefined) throw this.error("malformed number", numeral);
    return new Token(TK.TK_FLT, numeral, undefined, value);
  }

  private readBracket(): Token {
    const start = this.at;
    const level = this.longBracketLevel();
    if (level < 0) {
      if (this.at - start > 1) throw this.error("invalid long string delimiter", this.source.slice(start, this.at));
      return new Token(91);
    }
    const text = this.readLongText(level, "string");
    const bars = "=".repeat(level);
    return new Token(TK.TK_STRING, `[${bars}[${text}]${bars}]`, this.intern(text));
  }

  /** Passes `[`, and any `=` and second `[` after it. Without the second `[` the level is -1. */
  private longBracketLevel(): number {
    const level = this.take(LONG_BRACKET).length - 1;
    if (this.source[this.at] !== "[") return -1;
    this.at++;
    return level;
  }

  private readLongText(level: number, what: string): string {
    const { source } = this;
    if (source[this.at] === "\n" || source[this.at] === "\r") this.skipNewline();
    const end = source.indexOf(`]${"=".repeat(level)}]`, this.at);
    const raw = source.slice(this.at, end < 0 ? undefined : end);
    const nested = level === 0 ? raw.indexOf("[[") : -1;
    const text = (nested < 0 ? raw : raw.slice(0, nested)).replace(NEWLINES, () => {
      this.line++;
      return "\n";
    });
    if (nested >= 0) throw this.error("nesting of [[...]] is deprecated", "[");
    if (end < 0) throw this.error(`unfinished long ${what}`, spell(TK.TK_EOS));
    this.at = end + level + 2;
    return text;
  }

  private readString(quote: string): Token {
    const { source } = this;
    let text = "";
    let start = ++this.at;
    for (; ; this.at++) {
      const char = source[this.at];
      if (char !== quote && char !== "\\" && char !== "\n" && char !== "\r" && char !== undefined) continue;
      text += source.slice(start, this.at);
      if (char === quote) break;
      if (char !== "\\") throw this.error("unfinished string", char === undefined ? spell(TK.TK_EOS) : quote + text);
      text += this.readEscape(quote + text);
      start = this.at--;
    }
    this.at++;
    return new Token(TK.TK_STRING, quote + text + quote, this.intern(text));
  }

  private readEscape(soFar: string): string {
    const char = this.source[++this.at];
    if (char === undefined) return "";
    if (char === "\n" || char === "\r") {
      this.skipNewline();
      return "\n";
    }
    if (isDigit(char.charCodeAt(0))) {
      const code = Number(this.take(DIGITS));
      if (code > 255) throw this.error("escape sequence too large", soFar);
      return String.fromCharCode(code);
    }
    this.at++;
    return ESCAPES[char] ?? char;
  }
}

function isDigit(code: number): boolean {
  return code >= 48 && code <= 57;
}
