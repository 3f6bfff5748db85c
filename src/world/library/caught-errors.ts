import { LuaError, native, type StackFrame, type Table, type Vm } from "../../vm/index.ts";

const MOD_LOADER = /^scripts\/(mods|modindex)\.lua$/;
const PRINT_PLUMBING = /^scripts\/(debugprint|main|debugtools)\.lua$/;

/**
 * The game's loader catches errors in a mod's files and hooks, to show its crash screen. A headless run must stop for
 * them, with the stack at the fault, so the loader's own `xpcall`s let them through.
 */
export function stopOnLoaderErrors(vm: Vm): void {
  const xpcall = vm.globals.get("xpcall");
  const traceback = (vm.globals.get("debug") as Table).get("traceback");
  const xpcallOrStop = native("xpcall", (...args) => {
    const [body, handler] = args;
    if (handler !== traceback || !isCalledByLoader(vm.stack())) return vm.call(xpcall, ...args);
    try {
      return [true, ...vm.call(body)];
    } catch (error) {
      if (error instanceof LuaError) error.fatal = true;
      throw error;
    }
  });
  vm.globals.set("xpcall", xpcallOrStop);
}

/** The game's scheduler only logs an error in a thread. This keeps the error, so that either library can stop for it. */
export class ThreadErrors {
  private latest?: LuaError;

  constructor(private readonly vm: Vm) {
    vm.onCaught = (error, catcher) => {
      if (catcher === "resume") this.latest = error;
    };
  }

  /** Raises the latest thread's error again, with that thread's stack. */
  rethrow(): void {
    const error = this.latest;
    this.latest = undefined;
    if (!error) return;
    error.fatal = true;
    throw error;
  }

  /** Call it for each line of the log. */
  stopIfSchedulerLogs(): void {
    if (this.latest && printerOf(this.vm.stack())?.chunk === "scripts/scheduler.lua") this.rethrow();
    this.latest = undefined;
  }
}

/** The code that called `print`. */
export function printerOf(stack: StackFrame[]): StackFrame | undefined {
  return stack.find(({ kind, chunk }) => kind !== "native" && !PRINT_PLUMBING.test(chunk));
}

/** Looks past the game's RunInEnvironment. */
function isCalledByLoader(stack: StackFrame[]): boolean {
  const caller = stack.find(({ kind, chunk }) => kind !== "native" && chunk !== "scripts/util.lua");
  return caller !== undefined && MOD_LOADER.test(caller.chunk);
}
