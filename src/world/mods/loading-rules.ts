import type { EngineFault } from "../../engine/index.ts";
import { nearestCallers, type Value, watchCalls } from "../../vm/index.ts";
import { likelyName, nearMiss, suggesting } from "../errors/near-miss.ts";
import type { Instance } from "../instance.ts";

const CALLERS_COMPARED = 3;

export const BYTE_ORDER_MARK = {
  kind: "byte-order-mark",
  severity: "warning",
  message: "the file starts with a byte-order mark, which Lua 5.1 refuses and the game is not known to accept",
  fix: "Save it as UTF-8 without BOM.",
} satisfies EngineFault;

export function hasByteOrderMark(bytes: string): boolean {
  return bytes.startsWith("\xef\xbb\xbf");
}

/** Hears of each Lua file that the library asks for. */
export function applyLoadingRules(instance: Instance, path: string): void {
  const { sandbox, faults, vm } = instance;
  if (!sandbox.locate(path)?.mod) return;
  if (hasByteOrderMark(sandbox.read(path) ?? ""))
    faults.report({ ...BYTE_ORDER_MARK, stack: [{ chunk: path, line: 1 }] });
  // The library has defined this by the time that it loads a mod, and watching it again does nothing.
  const judged = new Set<string>();
  watchCalls(vm.globals.get("GetModConfigData"), {
    before: (key, folder) => checkOptionKey(instance, judged, key, folder),
  });
}

function checkOptionKey({ mods, sources, faults, vm }: Instance, judged: Set<string>, key: Value, folder: Value): void {
  const info = mods.find((mod) => mod.folder === folder)?.info;
  if (typeof key !== "string" || !info?.complete || info.options.some(({ name }) => name === key)) return;
  // A mod may ask at every tick, and what follows reads its source.
  const use = `${key} ${nearestCallers(CALLERS_COMPARED).map(({ line }) => line)}`;
  if (judged.has(use)) return;
  judged.add(use);
  const names = info.options.map(({ name }) => name);
  const stack = vm.stack();
  const quotes = ({ chunk, line }: (typeof stack)[number]) =>
    sources.originOf(chunk) === "mod" && sources.lineOf(chunk, line)?.split(/["']/).includes(key);
  const quoting = stack.findIndex(quotes);
  // A key that the mod puts together, or takes from a list, is often a guess that is allowed to miss.
  if (quoting < 0 && nearMiss(key, names) === undefined) return;
  faults.report({
    kind: "unknown-option",
    severity: "warning",
    message: `modinfo.lua has no option '${key}', so GetModConfigData gives nil whatever the player chose`,
    fix: suggesting(likelyName(key, names), "Use a name from configuration_options, or add the option."),
    stack: stack.slice(Math.max(quoting, 0)),
  });
}
