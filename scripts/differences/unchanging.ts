import { LuaFunction, Table, type Value } from "../../src/vm/index.ts";
import type { World } from "../../src/world/world.ts";

/** A plain global table with more entries than this is a catalogue: of prefabs, recipes, strings or constants. */
const SMALLEST_CATALOGUE = 12;
const LIVE_GLOBALS = /^(_G|package|Ents|\w*Updating\w*)$/;

/**
 * What no sequence changes: classes, what catalogues hold, the game's modules, and functions that keep no state.
 * Leaving it out of the snapshot makes a restore many times quicker, and restoring is most of a run's cost.
 */
export function unchanging({ vm: { globals }, library }: World): object[] {
  const found = new Set<Value>();
  const contentsOf = (table: Table) => [...table.entries()].flat();
  for (const [name, value] of globals.entries()) {
    if (!(value instanceof Table) || LIVE_GLOBALS.test(String(name)) || value.metatable?.get("_ctor")) continue;
    const contents = contentsOf(value);
    if (contents.length > 2 * SMALLEST_CATALOGUE) for (const one of contents) found.add(one);
  }
  const modules = (globals.get("package") as Table).get("loaded") as Table;
  const isData =
    library.kind === "game" ? /^(?!dstlab|package|_G)/ : /^(components|recipes|ui|actions|widgets|fx|prepared)/;
  for (const [name, module] of modules.entries()) if (isData.test(String(name))) found.add(module);
  for (const [, value] of globals.entries()) if (value instanceof LuaFunction && isStateless(value)) found.add(value);
  for (const [, entity] of (globals.get("Ents") as Table).entries()) found.delete(entity);
  found.delete(globals);
  return [...found].filter((one) => typeof one === "object");
}

function isStateless(fn: LuaFunction, seen = new Set<LuaFunction>()): boolean {
  seen.add(fn);
  const captured = fn.upvalues.map(({ store, index }) => store[index]);
  return captured.every((value) => value instanceof LuaFunction && (seen.has(value) || isStateless(value, seen)));
}
