// Takes the place of Fengari's lexer. Its parser knows the 5.3 grammar, so the tokens that it is fed enforce 5.1's.
import type { FuncState } from "fengari/src/lparser.js";
import type { lua_State } from "fengari/src/lstate.js";
import { fromBytes, toBytes } from "../values/text.ts";
import { TString } from "./lstring.ts";
import { Scanner } from "./scanner.ts";
import { spell, TK, Token } from "./tokens.ts";

export { TK as RESERVED };

/** Not a valid name, so `_ENV` stays an ordinary one. */
export const ENVIRONMENT_NAME = "(environment)";

export const AMBIGUOUS_CALL = "ambiguous syntax (function call x new statement)";

export interface LexerInput {
  source: string;
  name: string;
  upvalueLimit: number;
  readMore?: () => string;
}

const [OPEN_PAREN, CLOSE_PAREN, OPEN_BRACE, CLOSE_BRACE, CLOSE_BRACKET, SEMICOLON, EQUALS, COMMA] = [..."(){}];=,"].map(
  (c) => c.charCodeAt(0),
);
const STARTS_BLOCK = new Set([0, SEMICOLON, TK.TK_DO, TK.TK_THEN, TK.TK_ELSE, TK.TK_REPEAT]);
const ENDS_BLOCK = new Set([TK.TK_END, TK.TK_ELSE, TK.TK_ELSEIF, TK.TK_UNTIL, TK.TK_EOS]);

/** Where the arguments of a call began. */
interface Opening {
  line: number;
  isAmbiguous: boolean;
  isParameterList: boolean;
}

export class LexState {
  t = new Token(0);
  linenumber = 1;
  lastline = 1;
  fs: FuncState | null = null;
  L!: lua_State;
  source!: TString;
  envn = new TString(ENVIRONMENT_NAME);
  scanner!: Scanner;
  upvalueLimit = 0;
  /** Tokens that come before the scanner's next one. */
  queue: Token[] = [];
  previous = new Token(0);
  openings: Opening[] = [];
  lastClosed: Opening = { line: 1, isAmbiguous: false, isParameterList: false };
  awaitsParameters = false;
  /** Inside the list of names after `local` or `for`. */
  isDeclaringNames = false;
  followsBreak = false;
}

export function luaX_setinput(L: lua_State, ls: LexState, input: LexerInput, source: TString): void {
  ls.L = L;
  ls.source = source;
  ls.scanner = new Scanner(input.source, input.name, input.readMore);
  ls.upvalueLimit = input.upvalueLimit;
}

export function luaX_newstring(ls: LexState, bytes: Uint8Array): TString {
  return ls.scanner.intern(fromBytes(bytes));
}

export function luaX_token2str(_ls: LexState, token: number): Uint8Array {
  return toBytes(`'${spell(token)}'`);
}

export function luaX_lookahead(ls: LexState): number {
  if (ls.queue.length === 0) ls.queue.push(ls.scanner.next());
  ls.linenumber = ls.scanner.line;
  return ls.queue[0].token;
}

export function luaX_next(ls: LexState): void {
  const passed = ls.t;
  if (ls.previous.token === TK.TK_NAME) checkUpvalueLimit(ls);
  trackBrackets(ls, passed);
  if (passed.token !== TK.TK_NAME && passed.token !== COMMA) {
    ls.isDeclaringNames = passed.token === TK.TK_LOCAL || passed.token === TK.TK_FOR;
  }
  const endsParameters = passed.token === CLOSE_PAREN && ls.lastClosed.isParameterList;
  const declaresArg = endsParameters && ls.previous.token === TK.TK_DOTS;
  if (declaresArg) ls.queue.push(...implicitArg(ls));
  ls.previous = passed;
  // 5.1 finishes the code of a condition before it passes `then`.
  if (passed.token !== TK.TK_THEN) ls.lastline = ls.linenumber;
  ls.t = ls.queue.shift() ?? ls.scanner.next();
  ls.linenumber = ls.scanner.line;
  if (passed.token === TK.TK_BREAK || ls.followsBreak) checkAfterBreak(ls, passed);
  else if (ls.t.token === SEMICOLON && (endsParameters || STARTS_BLOCK.has(passed.token))) {
    ls.t = ls.t.disguisedAs(TK.TK_FOREIGN);
  }
}

export function luaX_syntaxerror(ls: LexState, message: Uint8Array): never {
  const problem = fromBytes(message);
  if (problem.startsWith("too many JS levels")) throw ls.scanner.error("chunk has too many syntax levels");
  const limit = /^too many (.*) \(limit is (\d+)\) in (.*)$/.exec(problem);
  if (limit) throw ls.scanner.error(`${limit[3]} has more than ${limit[2]} ${limit[1]}`);
  throw ls.scanner.error(reword(ls, problem), ls.t.quoted);
}

function reword(ls: LexState, problem: string): string {
  if (problem === "function or expression needs too many registers") return "function or expression too complex";
  const endsVariable = ls.previous.token === TK.TK_NAME || ls.previous.token === CLOSE_BRACKET;
  return problem === "syntax error" && endsVariable ? "'=' expected" : problem;
}

function trackBrackets(ls: LexState, passed: Token): void {
  const { token, line } = passed;
  if (token === TK.TK_FUNCTION) {
    ls.awaitsParameters = true;
  } else if (token === OPEN_PAREN || token === OPEN_BRACE) {
    const isAmbiguous = token === OPEN_PAREN && line !== ls.lastline;
    // Where the tokens alone do not show that this is a call, the code generator finds out at its end.
    if (isAmbiguous && !ls.awaitsParameters && endsCallee(ls)) throw ls.scanner.error(AMBIGUOUS_CALL, "(", line);
    ls.openings.push({ line, isAmbiguous, isParameterList: ls.awaitsParameters });
    ls.awaitsParameters = false;
  } else if (token === CLOSE_PAREN || token === CLOSE_BRACE) {
    ls.lastClosed = ls.openings.pop() ?? ls.lastClosed;
  } else if (token === TK.TK_STRING) {
    ls.lastClosed = { line, isAmbiguous: false, isParameterList: false };
  }
}

function endsCallee({ previous, lastClosed, isDeclaringNames }: LexState): boolean {
  if (previous.token === TK.TK_NAME) return !isDeclaringNames;
  return previous.token === CLOSE_BRACKET || (previous.token === CLOSE_PAREN && !lastClosed.isParameterList);
}

/** `local arg = true;`, which packing turns into the table of extra arguments. */
function implicitArg(ls: LexState): Token[] {
  const name = new Token(TK.TK_NAME, "arg", ls.scanner.intern("arg"));
  return [new Token(TK.TK_LOCAL), name, new Token(EQUALS), new Token(TK.TK_TRUE), new Token(SEMICOLON)];
}

/** `break` must end its block. Showing the parser an end of input makes it name the `end` that it expected. */
function checkAfterBreak(ls: LexState, passed: Token): void {
  const isBreak = passed.token === TK.TK_BREAK;
  if (isBreak && !isInLoop(ls.fs)) throw ls.scanner.error("no loop to break", ls.t.quoted);
  ls.followsBreak = isBreak && ls.t.token === SEMICOLON;
  if (!ls.followsBreak && !ENDS_BLOCK.has(ls.t.token)) ls.t = ls.t.disguisedAs(TK.TK_EOS);
}

function isInLoop(fs: FuncState | null): boolean {
  for (let block = fs?.bl; block; block = block.previous) if (block.isloop) return true;
  return false;
}

function checkUpvalueLimit(ls: LexState): void {
  for (let fs = ls.fs; fs; fs = fs.prev) {
    if (fs.nups <= ls.upvalueLimit) continue;
    if (fs.f.upvalues.filter(({ name }) => name !== ls.envn).length <= ls.upvalueLimit) continue;
    throw ls.scanner.error(`function at line ${fs.f.linedefined} has more than ${ls.upvalueLimit} upvalues`);
  }
}
