import { LuaFunction, native, type StackFrame, Table, type Value, type Vm } from "../vm/index.ts";

export interface Sample {
  milliseconds: number;
  /** Innermost first. */
  frames: StackFrame[];
  isInEngine: boolean;
  /** The chunk of the brain whose tree was being updated. */
  brain: string | undefined;
}

const INTERVAL_MILLISECONDS = 0.5;

/** Looks at the Lua stack about twice a millisecond, until the returned function is called. */
export function startSampling(vm: Vm, record: (sample: Sample) => void): () => void {
  let sampledAt = performance.now();
  let brain: Value;

  function sample(isInEngine: boolean, returning?: Value): void {
    const milliseconds = performance.now() - sampledAt;
    if (milliseconds < INTERVAL_MILLISECONDS) return;
    const frames = [...frameOf(returning), ...vm.stack()];
    record({ milliseconds, frames, isInEngine, brain: chunkOfBrain(vm, brain) });
    sampledAt = performance.now();
  }

  vm.budget.onSlice = () => sample(false);
  // The engine takes no steps, so its time is told from Lua's at the two ends of each call between them.
  const { call } = vm;
  vm.call = (...args) => {
    sample(true);
    const results = call.apply(vm, args);
    sample(false, args[0]);
    return results;
  };

  // A brain's own file is seldom on the stack while its tree runs, so the tree has to say whose it is.
  const trees = vm.globals.get("BT");
  const update = trees instanceof Table ? trees.get("Update") : undefined;
  const labelledUpdate = native("Update", (tree, ...rest) => {
    const outer = brain;
    const owner = tree instanceof Table ? tree.get("inst") : undefined;
    brain = owner instanceof Table ? owner.get("brain") : undefined;
    try {
      return call.call(vm, update, tree, ...rest);
    } finally {
      brain = outer;
    }
  });
  if (update) (trees as Table).set("Update", labelledUpdate);

  return () => {
    vm.budget.onSlice = undefined;
    vm.call = call;
    if (update) (trees as Table).set("Update", update);
  };
}

function frameOf(callee: Value): StackFrame[] {
  const prototype = callee instanceof LuaFunction ? callee.prototype : undefined;
  if (prototype === undefined) return [];
  const { chunk, firstLine } = prototype;
  return [{ kind: "lua", chunk: chunk.name, line: firstLine, definedAt: firstLine, name: undefined }];
}

function chunkOfBrain(vm: Vm, brain: Value): string | undefined {
  const start = brain instanceof Table ? vm.index(brain, "OnStart") : undefined;
  return start instanceof LuaFunction ? start.prototype?.chunk.name : undefined;
}
