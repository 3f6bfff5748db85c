import { shortChunkName } from "../chunk/chunk-name.ts";
import { Op, opOf } from "../chunk/opcodes.ts";
import type { Coroutine } from "../values/coroutine.ts";
import type { Closure } from "../values/function.ts";
import { nameCallee, type VariableName } from "./names.ts";
import { closureOf, entries, Frame, machine, pcs, type StackEntry } from "./stack.ts";

/** One level of the stack, as Lua's `debug` library counts them. */
export interface Level {
  /** A call that ended in a tail call is `tail`; Lua 5.1 no longer knows anything about it. */
  kind: "lua" | "native" | "tail";
  entry: StackEntry;
  pc: number;
  caller: StackEntry;
  callerPc: number;
}

export interface LevelDescription {
  what: "Lua" | "main" | "C" | "tail";
  source: string;
  shortSource: string;
  line: number;
  name: VariableName | undefined;
  closure: Closure | undefined;
}

/** A level of the stack, for the host. */
export interface StackFrame {
  kind: "lua" | "main" | "native";
  /** The name that the chunk was loaded under; `=[C]` for a native. */
  chunk: string;
  /** -1 for a native. */
  line: number;
  /** Where the function starts: 0 for a main chunk, -1 for a native. */
  definedAt: number;
  name: string | undefined;
}

const MOST_FRAMES = 200;

/** The levels of the running thread, or of a stopped one, from level 0: the native that asks, or that yielded. */
export function* levels(thread?: Coroutine): Generator<Level> {
  const isRunning = thread === undefined || thread.status === "running";
  const [stack, at] = isRunning ? [entries, pcs] : [thread.entries, thread.pcs];
  const bottom = isRunning ? machine.base + 1 : 0;
  const top = isRunning ? machine.depth : stack.length - 1;
  const levelOf = (kind: Level["kind"], entry: StackEntry, index: number): Level => {
    const hasCaller = index > bottom && !isTailCalling(index - 1) && !(entry instanceof Frame && entry.lostCalls > 0);
    return { kind, entry, pc: at[index], caller: hasCaller ? stack[index - 1] : null, callerPc: at[index - 1] };
  };
  const isTailCalling = (index: number): boolean => {
    const closure = closureOf(stack[index]);
    if (closure === undefined || index >= top || stack[index + 1] === null) return false;
    return opOf(closure.prototype.body.code[at[index]]) === Op.TailCall;
  };
  if (isRunning || thread.stoppedInNative) yield levelOf("native", null, top + 1);
  for (let index = top; index >= bottom; index--) {
    const entry = stack[index];
    yield levelOf(entry === null ? "native" : isTailCalling(index) ? "tail" : "lua", entry, index);
    if (entry instanceof Frame) {
      for (let lost = entry.lostCalls; lost > 0; lost--)
        yield { kind: "tail", entry: null, pc: 0, caller: null, callerPc: 0 };
    }
  }
}

export function levelAt(wanted: number, thread?: Coroutine): Level | undefined {
  let count = 0;
  for (const level of levels(thread)) if (count++ === wanted) return level;
  return undefined;
}

export function nameOf({ caller, callerPc }: Level): VariableName | undefined {
  const closure = closureOf(caller);
  return closure && nameCallee(closure.prototype, callerPc);
}

export function describeLevel(level: Level, withName = true): LevelDescription {
  const closure = level.kind === "lua" ? closureOf(level.entry) : undefined;
  const name = withName && level.kind !== "tail" ? nameOf(level) : undefined;
  if (closure === undefined) {
    const [what, shortSource] = level.kind === "tail" ? (["tail", "(tail call)"] as const) : (["C", "[C]"] as const);
    return { what, source: `=${shortSource}`, shortSource, line: -1, name, closure };
  }
  const { prototype } = closure;
  const source = prototype.chunk.name;
  const what = prototype.firstLine === 0 ? "main" : "Lua";
  return { what, source, shortSource: shortChunkName(source), line: prototype.lineAt(level.pc), name, closure };
}

/** `file:line: ` for a level, or nothing where it has no line. */
export function positionOf(wanted: number): string {
  const level = levelAt(wanted);
  if (level?.kind !== "lua") return "";
  const { shortSource, line } = describeLevel(level, false);
  return `${shortSource}:${line}: `;
}

/** The stack for the host, innermost first. Unlike `debug`, it still knows the functions that made a tail call. */
export function captureFrames(thread?: Coroutine, fromLevel = 0): StackFrame[] {
  const kept = [...levels(thread)].slice(fromLevel).filter(({ kind, entry }) => kind !== "tail" || entry !== null);
  if (kept.length > MOST_FRAMES) kept.splice(MOST_FRAMES / 2, kept.length - MOST_FRAMES);
  return kept.map((level) => {
    const name = nameOf(level)?.name;
    const prototype = closureOf(level.entry)?.prototype;
    if (prototype === undefined) return { kind: "native", chunk: "=[C]", line: -1, definedAt: -1, name };
    const definedAt = prototype.firstLine;
    const kind = definedAt === 0 ? "main" : "lua";
    return { kind, chunk: prototype.chunk.name, line: prototype.lineAt(level.pc), definedAt, name };
  });
}
