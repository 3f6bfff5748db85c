import type { LuaFunction } from "../values/function.ts";
import type { Value } from "../values/value.ts";
import { DEEPEST_DIRECT_CALL, type Frame, machine } from "./stack.ts";

/** What `debug.sethook` set on a thread. */
export interface Hook {
  readonly callback: LuaFunction;
  readonly mask: string;
  readonly count: number;
  countdown: number;
}

export type LineObserver = (chunk: string, line: number) => void;

let isInsideHook = false;

/** Only the interpreter runs hooks and shows locals, so compiled code stands aside while either is wanted. */
export function chooseMode(): void {
  const { vm } = machine;
  machine.isHooked = vm.thread.hook !== undefined || vm.lineObserver !== undefined;
  machine.compiledDepth = machine.isHooked || !vm.mayCompile ? 0 : DEEPEST_DIRECT_CALL;
}

export function beforeInstruction(frame: Frame, pc: number): void {
  const { prototype } = frame.closure;
  const { hook } = machine.vm.thread;
  const previous = frame.hookedPc;
  frame.hookedPc = pc;
  if (hook && pc === 0 && previous < 0 && hook.mask.includes("c")) fire(hook, "call");
  if (hook && hook.count > 0 && --hook.countdown <= 0) {
    hook.countdown = hook.count;
    fire(hook, "count");
  }
  const line = prototype.lineAt(pc);
  if (pc > 0 && pc > previous && line === prototype.lineAt(previous < 0 ? pc - 1 : previous)) return;
  machine.vm.lineObserver?.(prototype.chunk.name, line);
  if (hook?.mask.includes("l")) fire(hook, "line", line);
}

export function beforeReturn(event: "return" | "tail return"): void {
  const { hook } = machine.vm.thread;
  if (hook?.mask.includes("r")) fire(hook, event);
}

function fire(hook: Hook, event: string, line?: Value): void {
  if (isInsideHook) return;
  isInsideHook = true;
  try {
    hook.callback.code(event, line);
  } finally {
    isInsideHook = false;
  }
}
