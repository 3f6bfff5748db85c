import { LuaFunction, Table, type Value } from "../../src/vm/index.ts";
import type { World } from "../../src/world/world.ts";

/** A plain table with more entries than this is a catalogue: of prefabs, recipes, classes, strings or constants. */
const SMALLEST_CATALOGUE = 16;

/** They keep entities. Left alone, each would hold on to every sequence's, and call them in the next. */
const STATEFUL_MODULES = ["components/worldstate/watchers"];

const isPlain = (value: Value) => value instanceof Table && !value.metatable;
const capturedBy = (fn: LuaFunction): Value[] => fn.upvalues.map(({ store, index }) => store[index]);

/**
 * What no sequence changes: what catalogues hold, modules of data, functions that keep no state, and the engine's
 * caches. Leaving it out of the snapshot makes a restore many times quicker, and restoring is most of a run's cost.
 */
export function unchanging({ vm: { globals }, library, engine }: World): object[] {
  const modules = (globals.get("package") as Table).get("loaded") as Table;
  const entities = globals.get("Ents") as Table;
  const live = new Set<Value>([globals, modules, entities, globals.get("package")]);
  for (const [, entity] of entities.entries()) {
    live
      .add(entity)
      .add((entity as Table).get("components"))
      .add((entity as Table).get("event_listeners"));
    live.add((entity as Table).get("event_listening")).add((entity as Table).get("state"));
  }
  const found = new Set<Value>();
  const isData =
    library.kind === "game" ? /^(?!dstlab)/ : /^(components|containers|recipes|ui|actions|widgets|fx|prepared|cooking)/;
  for (const [name, module] of modules.entries()) if (isData.test(String(name))) found.add(module);
  for (const name of STATEFUL_MODULES) live.add(modules.get(name));

  const reached = new Set<Value>([globals]);
  for (const value of reached) {
    if (value instanceof LuaFunction) {
      if (isStateless(value)) found.add(value);
      else for (const one of capturedBy(value)) reached.add(one);
    } else if (value instanceof Table) {
      const contents = [...value.entries()].flat();
      const isCatalogue =
        contents.length > 2 * SMALLEST_CATALOGUE && !value.metatable?.get("_ctor") && !live.has(value);
      // An object's own tables are its state, however large: the scheduler's tasks, for one.
      if (value.metatable?.get("_ctor")) for (const one of contents) if (isPlain(one)) live.add(one);
      for (const one of contents) (isCatalogue ? found : reached).add(one);
    }
  }
  const { animations, ids } = Reflect.get(engine, "sim");
  return [...found, animations, ids].filter((one) => typeof one === "object" && !live.has(one));
}

function isStateless(fn: LuaFunction, seen = new Set<LuaFunction>()): boolean {
  seen.add(fn);
  return capturedBy(fn).every((one) => one instanceof LuaFunction && (seen.has(one) || isStateless(one, seen)));
}
