import "./fengari/load-order.ts";
import defs from "fengari/src/defs.js";
import lstate, { type lua_State } from "fengari/src/lstate.js";
import type { ChunkCache } from "./chunk/cache.ts";
import { compileChunk } from "./chunk/compile.ts";
import type { PackedChunk } from "./chunk/packed-chunk.ts";
import type { LexerInput } from "./fengari/llex.ts";
import { openLibraries } from "./library/open.ts";
import { displayValue } from "./library/tostring.ts";
import { Probe } from "./probe/probe.ts";
import { Addresses } from "./runtime/addresses.ts";
import { Budget, type Limits } from "./runtime/budget.ts";
import { enterNative, invoke, leaveNative } from "./runtime/calls.ts";
import { makeClosure } from "./runtime/closures.ts";
import type { LuaError } from "./runtime/errors.ts";
import { chooseMode, type LineObserver } from "./runtime/hooks.ts";
import { captureFrames, type StackFrame } from "./runtime/levels.ts";
import { index, setIndex } from "./runtime/operators.ts";
import { asLuaError, recordFrames } from "./runtime/protect.ts";
import { machine } from "./runtime/stack.ts";
import { WeakTables } from "./runtime/weak-tables.ts";
import { Coroutine } from "./values/coroutine.ts";
import { type LuaFunction, NO_UPVALUES } from "./values/function.ts";
import { Table } from "./values/table.ts";
import { allResults, type TypeName, type Value } from "./values/value.ts";

/** All that `io`, `loadfile`, `dofile` and `require` can reach. Paths and contents are Lua strings. */
export interface FileSystem {
  read(path: string): string | undefined;
  write(path: string, bytes: string): boolean;
  remove(path: string): boolean;
}

export interface VmOptions {
  /** Shifts every seed of `math.random`, also those that Lua sets. With 1, the numbers are those of glibc. */
  seed?: number;
  /** The game allows 160 upvalues to a function, and plain Lua 5.1 allows 60. */
  upvalueLimit?: number;
  files?: FileSystem;
  stdout?: (bytes: string) => void;
  stderr?: (bytes: string) => void;
  /** `os.time` and `os.clock`, in seconds. */
  now?: () => number;
  clock?: () => number;
  limits?: Partial<Limits>;
  cache?: ChunkCache;
  /** How many calls make a function worth compiling to JavaScript. */
  hotCalls?: number;
  /** Whether `pairs` goes in Lua 5.1's order, which is slower than the order of insertion. */
  hashOrder?: boolean;
}

const GAME_UPVALUE_LIMIT = 160;
const NO_FILES: FileSystem = { read: () => undefined, write: () => false, remove: () => false };

/** One Lua 5.1 universe: a Fengari state, its libraries and its budget. */
export class Vm {
  /** For Fengari's own API, and so for fengari-interop. Use it inside `run`. */
  readonly state: lua_State;
  readonly registry: Table;
  readonly globals: Table;
  readonly files: FileSystem;
  readonly budget: Budget;
  readonly weakTables = new WeakTables();
  readonly addresses = new Addresses();
  /** What the standard libraries keep outside Lua values, for snapshots to find. */
  readonly libraryState: object[] = [];
  readonly hotCalls: number;
  readonly hashOrder: boolean;
  readonly mainThread: Coroutine;
  readonly typeMetatables: Record<TypeName, Table | undefined> = {
    string: undefined,
    nil: undefined,
    boolean: undefined,
    number: undefined,
    function: undefined,
    thread: undefined,
    table: undefined,
    userdata: undefined,
  };
  thread: Coroutine;
  /** Hears of each error that Lua code catches, with its frames. */
  onCaught: ((error: LuaError, catcher: "pcall" | "xpcall" | "resume") => void) | undefined = undefined;
  lineObserver: LineObserver | undefined = undefined;
  mayCompile = true;
  private readonly options: VmOptions;
  private readonly upvalueLimit: number;

  constructor(options: VmOptions = {}) {
    this.options = options;
    this.upvalueLimit = options.upvalueLimit ?? GAME_UPVALUE_LIMIT;
    this.state = lstate.lua_newstate();
    this.registry = this.state.l_G.l_registry.value as Table;
    this.globals = this.registry.get(defs.LUA_RIDX_GLOBALS) as Table;
    this.files = options.files ?? NO_FILES;
    this.budget = new Budget(options.limits);
    this.hotCalls = options.hotCalls ?? 100;
    this.hashOrder = options.hashOrder ?? false;
    this.thread = this.mainThread = new Coroutine(undefined, this.globals);
    this.thread.status = "running";
    openLibraries(this, options);
    machine.vm ??= this;
  }

  /** Compiles source text. Throws a `LuaError` of kind `syntax`. Text made at run time is not worth caching. */
  load(source: string, chunkName: string, isWorthCaching = true): LuaFunction {
    return this.compile({ source, name: chunkName }, isWorthCaching ? this.options.cache : undefined);
  }

  /** Lets `loadStamped` find a loaded chunk again, in later runs too. The stamp must change when its source does. */
  stamp(chunk: LuaFunction, stamp: string): void {
    if (chunk.prototype) this.options.cache?.stamp(chunk.prototype.chunk, stamp, this.upvalueLimit);
  }

  /** As `load`, without the source. */
  loadStamped(stamp: string, chunkName: string): LuaFunction | undefined {
    const chunk = this.options.cache?.fetchStamped(stamp, chunkName, this.upvalueLimit);
    return chunk && this.instantiate(chunk);
  }

  /** As `load`, for source that comes in pieces. An empty piece ends it. */
  loadPieces(read: () => string, chunkName: string): LuaFunction {
    const source = read();
    return this.compile({ source, name: chunkName, readMore: source === "" ? undefined : read });
  }

  /** Calls a value, from the host or from inside a native function. Throws a `LuaError`. */
  call(callee: Value, ...args: Value[]): Value[] {
    return allResults(this.run(() => invoke(callee, args), args.length));
  }

  index(object: Value, key: Value): Value {
    const value = object instanceof Table ? object.get(key) : undefined;
    return value ?? this.run(() => index(object, key));
  }

  setIndex(object: Value, key: Value, value: Value): void {
    this.run(() => setIndex(object, key, value, true));
  }

  tostring(value: Value): string {
    return this.run(() => String(displayValue(value)));
  }

  /** Runs host code that works on Lua values, as a native function of this VM. */
  run<T>(work: () => T, argumentCount = 0): T {
    const { vm, base, depth, nestedRuns } = machine;
    const isOutermost = vm !== this || depth === 0;
    if (isOutermost) {
      machine.vm = this;
      machine.base = depth + 1;
      chooseMode();
    }
    try {
      const own = enterNative(argumentCount);
      const result = work();
      leaveNative(own);
      return result;
    } catch (thrown) {
      const error = asLuaError(thrown);
      if (error) recordFrames(error);
      machine.depth = depth;
      machine.nestedRuns = nestedRuns;
      throw error ?? thrown;
    } finally {
      machine.base = base;
      if (vm !== this && depth > 0) {
        machine.vm = vm;
        chooseMode();
      }
    }
  }

  /** The running stack, or that of a coroutine which has yielded or crashed; innermost first. */
  stack(thread?: Coroutine): StackFrame[] {
    return captureFrames(thread, thread === undefined ? 1 : 0);
  }

  resetBudget(): void {
    this.budget.reset();
  }

  /** Reports each line as it starts to run, for coverage. Code is not compiled meanwhile. */
  observeLines(observer: LineObserver | undefined): void {
    this.lineObserver = observer;
    if (machine.vm === this) chooseMode();
  }

  /** Compiled code keeps its locals where `debug.getlocal` cannot see them. This turns compilation off. */
  keepLocalsVisible(): void {
    this.mayCompile = false;
    if (machine.vm === this) chooseMode();
  }

  private compile(input: Omit<LexerInput, "upvalueLimit">, cache?: ChunkCache): LuaFunction {
    return this.instantiate(compileChunk({ ...input, upvalueLimit: this.upvalueLimit }, cache));
  }

  private instantiate(chunk: PackedChunk): LuaFunction {
    Probe.notice(chunk);
    return makeClosure(chunk.main, NO_UPVALUES, this.thread.globals);
  }
}
