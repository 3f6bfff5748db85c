import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";

let collectJavaScript: (() => void) | undefined;

/** Runs a full collection of the JavaScript heap, which is Lua's too. */
export function runCollector(): void {
  if (collectJavaScript === undefined) {
    setFlagsFromString("--expose-gc");
    collectJavaScript = runInNewContext("gc") as () => void;
  }
  // A WeakRef pins its target until the next microtask checkpoint. A context with its own queue has one at once.
  runInNewContext("", {}, { microtaskMode: "afterEvaluate" });
  collectJavaScript();
}
