import {
  fromText,
  type LuaFunction,
  native,
  type Results,
  Table,
  type Value,
  LuaError as VmError,
} from "../vm/index.ts";
import {
  type Failure,
  type Frame,
  formatStack,
  type Instance,
  locationOf,
  ScriptError,
  UsageError,
} from "../world/index.ts";
import { LuaError, type LuaFrame } from "./lua-error.ts";
import type { World } from "./types/world.ts";
import { Values } from "./values.ts";

/** Carries calls and errors between TypeScript and one world's Lua, in both directions and to any depth. */
export class Bridge {
  /** A reload replaces it, which ends every reference from before. */
  values = new Values(this);
  isDisposed = false;
  private depth = 0;
  private readonly originals = new WeakMap<LuaError, VmError>();

  constructor(
    readonly game: Instance,
    readonly world: World,
  ) {
    game.onBoot(() => {
      this.values = new Values(this);
    });
  }

  get isInsideLua(): boolean {
    return this.depth > 0;
  }

  /** Runs code that calls into Lua. Only the outermost call has a fresh step budget, or a loop could renew its own. */
  enter<T>(body: () => T): T {
    if (this.isDisposed) throw new UsageError("this world has been disposed. Create a new one.");
    if (this.depth++ === 0) this.game.vm.resetBudget();
    try {
      return body();
    } catch (error) {
      if (error instanceof ScriptError) throw toLuaError(error.failure);
      if (!(error instanceof VmError)) throw error;
      const described = toLuaError(this.game.describe(error));
      this.originals.set(described, error);
      throw described;
    } finally {
      this.depth--;
    }
  }

  /** A Lua function. A Lua error that passes through it is still one that `pcall` catches. */
  callback(body: (...args: Value[]) => Results): LuaFunction {
    return native("TypeScript", (...args) => {
      try {
        return body(...args);
      } catch (error) {
        throw (error instanceof LuaError && this.originals.get(error)) || error;
      }
    });
  }

  /** Calls a Lua function with TypeScript's values, and gives all its results as TypeScript's. */
  call(callee: Value, args: unknown[]): unknown[] {
    return this.enter(() => {
      const results = this.game.vm.call(callee, ...args.map((arg) => this.values.toLua(arg)));
      return results.map((result) => this.values.fromLua(result));
    });
  }

  /** A function of one of dstlab's Lua modules. */
  lookUp(module: string, name: string): Value {
    const { vm } = this.game;
    return this.enter(() => vm.index(vm.call(vm.globals.get("require"), `dstlab/${module}`)[0], name));
  }

  callModule<T>(module: string, name: string, ...args: unknown[]): T {
    return this.call(this.lookUp(module, name), args)[0] as T;
  }

  isLoaded(module: string): boolean {
    const loaded = this.game.vm.registry.get("_LOADED");
    return loaded instanceof Table && loaded.get(fromText(module)) !== undefined;
  }
}

function toLuaError({ message, kind, frames, site, side = "server" }: Failure): LuaError {
  const toFrame = ({ file, line, name, mod }: Frame): LuaFrame => ({ file, line, name, mod: mod?.folder });
  const text = `${site ? `${locationOf(site)}: ` : ""}${message}${side === "client" ? " (on a client)" : ""}`;
  const error = new LuaError(text, kind, frames.map(toFrame), site && toFrame(site), side);
  const luaLines = formatStack(frames).map((line) => `    in Lua: ${line}`);
  const ownLines = error.stack?.split("\n").filter((line) => line.startsWith("    at ")) ?? [];
  error.stack = [`LuaError: ${text}`, ...luaLines, ...ownLines].join("\n");
  return error;
}
