import type { TString } from "./lstring.ts";

const KEYWORDS = `and break do else elseif end false for function if in local nil not or repeat return then true
  until while`.split(/\s+/);
const OTHER_TOKENS = {
  CONCAT: "..",
  DOTS: "...",
  EQ: "==",
  GE: ">=",
  LE: "<=",
  NE: "~=",
  EOS: "<eof>",
  FLT: "<number>",
  NAME: "<name>",
  STRING: "<string>",
  // The parser asks about these, and 5.1 never has them.
  GOTO: "goto",
  IDIV: "//",
  SHL: "<<",
  SHR: ">>",
  DBCOLON: "::",
  INT: "<integer>",
  // Stands for a symbol that Fengari's parser would accept where 5.1 does not.
  FOREIGN: "<symbol>",
};
const FIRST_TOKEN = 257;
const SPELLINGS = [...KEYWORDS, ...Object.values(OTHER_TOKENS)];

/** Token numbers under Fengari's names. A one-character token is its character code. */
export const TK: Record<string, number> = Object.fromEntries(
  [...KEYWORDS, ...Object.keys(OTHER_TOKENS)].map((name, index) => [`TK_${name.toUpperCase()}`, FIRST_TOKEN + index]),
);

export const KEYWORD_TOKENS: ReadonlyMap<string, number> = new Map(
  KEYWORDS.map((word, index) => [word, FIRST_TOKEN + index]),
);

export function spell(token: number): string {
  if (token >= FIRST_TOKEN) return SPELLINGS[token - FIRST_TOKEN];
  return token < 32 || token === 127 ? `char(${token})` : String.fromCharCode(token);
}

export class Token {
  token: number;
  /** As an error message quotes it; undefined when that is the token's spelling. */
  readonly text: string | undefined;
  readonly ts: TString | undefined;
  readonly r: number;
  line = 0;

  constructor(token: number, text?: string, ts?: TString, r = 0) {
    this.token = token;
    this.text = text;
    this.ts = ts;
    this.r = r;
  }

  get seminfo(): this {
    return this;
  }

  get quoted(): string {
    return this.text ?? spell(this.token);
  }

  disguisedAs(token: number): Token {
    return new Token(token, this.quoted);
  }
}
