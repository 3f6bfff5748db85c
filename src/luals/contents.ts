import { Table, type Value } from "../vm/index.ts";
import { ScriptError, type World } from "../world/index.ts";
import { namedEntries } from "./stubs.ts";

/** What mods can reach in a library. */
export interface Contents {
  modules: [string, Table][];
  /** The names that may be read although they are nil, and whether this library is one that sets them. */
  declaredGlobals: [string, Value][];
  modEnvironment: Table;
}

/** The game's modules that mods require, beside those that it loads by itself. */
const REQUIRED = /^((components|behaviours|widgets|screens)\/.*|stategraphs\/commonstates|brains\/braincommon)$/;
const CONTENT = /^(prefabs\/|stategraphs\/SG|map\/(static_layouts|rooms|tasks|levels)\/|speech_)/;

/** Loads the library's public modules. */
export function readContents(world: World): Contents {
  const names = world.library.scripts.list().flatMap((file) => /^(.*)\.lua$/.exec(file)?.[1] ?? []);
  return world.library.kind === "game" ? readGame(world, names) : readBuiltIn(world, names);
}

function readBuiltIn(world: World, names: string[]): Contents {
  const ask = (name: string, ...args: Value[]) => world.callModule("dstlab/public", name, ...args)[0] as Table;
  return {
    modules: onlyTables([...ask("load", Table.list(names)).entries()]),
    declaredGlobals: namedEntries(ask("declared_globals")),
    modEnvironment: ask("mod_environment"),
  };
}

function readGame(world: World, names: string[]): Contents {
  const { globals } = world.vm;
  const call = (name: string, ...args: Value[]) => world.guard(() => world.vm.call(globals.get(name), ...args))[0];
  const load = (name: string) => {
    try {
      return call("require", name);
    } catch (error) {
      // The game ships a few files that it no longer loads, and that no longer work.
      if (error instanceof ScriptError) return undefined;
      throw error;
    }
  };
  const loaded = (globals.get("package") as Table).get("loaded") as Table;
  const wanted = names.filter((name) => REQUIRED.test(name) || (loaded.get(name) && !CONTENT.test(name)));
  const modules = onlyTables(wanted.map((name) => [name, load(name)]));
  const modEnvironment = call("CreateEnvironment", "mod") as Table;
  modEnvironment.set("modinfo", new Table());
  return { modules, declaredGlobals: namedEntries(globals.metatable?.get("__declared") as Table), modEnvironment };
}

function onlyTables(entries: [Value, Value][]): [string, Table][] {
  return entries.filter((entry): entry is [string, Table] => entry[1] instanceof Table);
}
