import {
  fromText,
  LuaError,
  type LuaFunction,
  runtimeError,
  toText,
  type Vm,
  withoutByteOrderMark,
} from "../vm/index.ts";
import type { Frame } from "./errors/script-error.ts";
import { UsageError } from "./errors/usage-error.ts";
import { encodingProblem } from "./files/encoding.ts";
import type { FileTree } from "./files/file-tree.ts";
import { normalisePath } from "./files/lua-path.ts";
import type { Sandbox } from "./files/sandbox.ts";
import { strayCharacterIn } from "./files/stray-character.ts";

interface Source {
  shownAs: string;
  origin: Frame["origin"];
  mod?: Frame["mod"];
  read(): string | undefined;
}

/** A file that did not compile. */
export interface SyntaxFault {
  chunk: string;
  line?: number;
  message: string;
}

/** Compiles Lua files, and leads back from a chunk's name to the file and its text. */
export class Sources {
  /** Faults by the text that Lua was given for them, which its loaders quote in errors of their own. */
  readonly syntaxFaults = new Map<string, SyntaxFault>();
  /** The mods' files that Lua has asked for, by their normalised path. */
  readonly modChunks = new Map<string, LuaFunction>();
  private readonly outsideSandbox = new Map<string, Source>();

  constructor(
    private readonly vm: Vm,
    private readonly sandbox: Sandbox,
  ) {}

  /** Answers `kleiloadlua`. As in the game, the chunk's name is its bare path. */
  loadFromSandbox(path: string): LuaFunction | string | undefined {
    if (this.sandbox.isOutside(path)) {
      throw fatal(`cannot load ${path}: the path leads outside the mod's folder. Move the file into the mod.`);
    }
    const stamp = this.sandbox.stamp(path);
    const known = stamp && this.vm.loadStamped(stamp, path);
    if (known) return known;
    const text = refusingFatally(() => this.sandbox.read(path));
    if (text === undefined) return undefined;
    const chunk = this.compile(text, path);
    if (typeof chunk !== "string" && stamp) this.vm.stamp(chunk, stamp);
    if (typeof chunk !== "string" && path.startsWith("..")) this.modChunks.set(normalisePath(path), chunk);
    return chunk;
  }

  /** Compiles code that mods cannot reach by path: a scenario, or a module of dstlab's own. */
  loadText(text: string, shownAs: string, origin: Frame["origin"]): LuaFunction {
    const chunk = `@${fromText(shownAs)}`;
    this.outsideSandbox.set(chunk, { shownAs, origin, read: () => text });
    const compiled = this.compile(text, chunk);
    if (typeof compiled === "string") throw runtimeError(compiled);
    return compiled;
  }

  loadOwn(tree: FileTree, file: string): LuaFunction {
    return this.loadText(tree.read(file)?.toString("latin1") ?? "", file, "dstlab");
  }

  /** The compiled chunk, or the text of its syntax error. */
  compile(text: string, chunk: string): LuaFunction | string {
    const problem = encodingProblem(text);
    if (problem) return this.recordFault(`${chunk}:1: ${problem}`, { chunk, line: 1, message: problem });
    if (mayInspectLocals(text) && this.originOf(chunk) !== "library") this.vm.keepLocalsVisible();
    try {
      return this.vm.load(text, chunk);
    } catch (error) {
      if (!(error instanceof LuaError) || error.kind !== "syntax") throw error;
      const whole = String(error.value);
      const position = splitPosition(whole);
      const stray = position && strayCharacterIn(lineIn(text, position.line) ?? "");
      const message = stray ? fromText(stray) : (position?.rest ?? whole);
      return this.recordFault(whole, { chunk, line: position?.line, message });
    }
  }

  frameOf({ chunk, line, name }: { chunk: string; line?: number; name?: string }): Frame {
    const source = this.find(chunk);
    const frame: Frame = { file: source?.shownAs ?? nameOfUnknown(chunk), origin: source?.origin ?? "host" };
    if (line !== undefined && line > 0) frame.line = line;
    if (name) frame.name = toText(name);
    if (source?.mod) frame.mod = source.mod;
    return frame;
  }

  lineOf(chunk: string, line: number): string | undefined {
    const text = this.find(chunk)?.read();
    return text === undefined || encodingProblem(text) ? undefined : lineIn(text, line);
  }

  /** The scenarios, and their modules, that have been loaded. */
  scenarioFiles(): string[] {
    return [...this.outsideSandbox.values()].flatMap(({ origin, shownAs }) => (origin === "scenario" ? shownAs : []));
  }

  originOf(chunk: string): Frame["origin"] {
    return this.find(chunk)?.origin ?? "host";
  }

  private find(chunk: string): Source | undefined {
    const known = this.outsideSandbox.get(chunk);
    if (known) return known;
    if (chunk.includes("\n")) return undefined;
    const path = normalisePath(chunk.replace(/^@/, ""));
    const found = this.sandbox.locate(path);
    if (!found || !(found.tree.has(found.file) || this.sandbox.scratch.has(path))) return undefined;
    const read = () => readQuietly(this.sandbox, path);
    if (!found.mod) return { shownAs: toText(path), origin: "library", read };
    const mod = { folder: toText(found.mod.folder), file: toText(found.file) };
    return { shownAs: found.tree.describe(found.file), origin: "mod", mod, read };
  }

  private recordFault(text: string, fault: SyntaxFault): string {
    this.syntaxFaults.set(text, fault);
    return text;
  }
}

/** One line of a Lua source, counted as the lexer counts. */
export function lineIn(source: string, line: number): string | undefined {
  const found = withoutByteOrderMark(source).split(/\r\n|\n\r|\r|\n/)[line - 1];
  return found === undefined ? undefined : toText(found);
}

/** Boilerplate often gives these functions a local name and then never calls them. */
function mayInspectLocals(text: string): boolean {
  return /[gs]etlocal/.test(text) && /[gs]etlocal/.test(text.replace(/local ([gs]etlocal) *= *[\w.]+\.\1\b/g, ""));
}

/** Splits Lua's "chunk:line: " from the start of a message. A long chunk name is cut short there. */
export function splitPosition(message: string): { chunkPart: string; line: number; rest: string } | undefined {
  const match = /^(?:\[string "(.*?)(?:\.\.\.)?"\]|(?:\.\.\.)?([^\n]*?)):(\d+): /.exec(message);
  if (!match) return undefined;
  return { chunkPart: match[1] ?? match[2], line: Number(match[3]), rest: message.slice(match[0].length) };
}

/** Each coroutine that an error passes through puts its position first, so endless recursion repeats a few of them. */
export function withoutRepeatedPositions(message: string): string {
  const positions = new Set<string>();
  let rest = message;
  for (let position = splitPosition(rest); position; position = splitPosition(rest)) {
    positions.add(rest.slice(0, rest.length - position.rest.length));
    rest = position.rest;
  }
  return [...positions, rest].join("");
}

/** An error that pcall cannot catch. */
export function fatal(message: string): LuaError {
  const error = runtimeError(message);
  error.fatal = true;
  return error;
}

/** Gives a refused read the Lua stack of whoever asked for the file. */
export function refusingFatally<T>(read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw error instanceof UsageError ? fatal(fromText(error.message)) : error;
  }
}

function readQuietly(sandbox: Sandbox, path: string): string | undefined {
  try {
    return sandbox.read(path);
  } catch (error) {
    if (error instanceof UsageError) return undefined;
    throw error;
  }
}

function nameOfUnknown(chunk: string): string {
  if (chunk === "" || /^=?\[C\]$/.test(chunk)) return "[host]";
  if (/^[@=]/.test(chunk)) return toText(chunk.slice(1));
  return `[string "${toText(chunk.split("\n")[0].slice(0, 40))}"]`;
}
