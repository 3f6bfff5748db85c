import { checkString, checkTable } from "../runtime/arguments.ts";
import { call } from "../runtime/calls.ts";
import { LuaError, runtimeError } from "../runtime/errors.ts";
import { levelAt } from "../runtime/levels.ts";
import { index, setIndex } from "../runtime/operators.ts";
import { closureOf } from "../runtime/stack.ts";
import { LuaFunction, native } from "../values/function.ts";
import { Table } from "../values/table.ts";
import { Userdata } from "../values/userdata.ts";
import { firstResult, isTruthy, NONE, type Value } from "../values/value.ts";
import type { Vm } from "../vm.ts";
import { define, type Natives } from "./define.ts";
import { loadFile } from "./loading.ts";

export function openPackage(vm: Vm, loaded: Table): Table {
  const loading = new Userdata(undefined);
  const library = define({
    loadlib: () => [undefined, "native libraries cannot be loaded", "absent"],
    seeall(module) {
      const table = checkTable(module, 1);
      table.metatable ??= new Table();
      table.metatable.setField("__index", vm.thread.globals);
      return NONE;
    },
  });

  function findPreloaded(moduleName: Value): Value {
    const name = checkString(moduleName, 1);
    const preload = index(library, "preload");
    if (!(preload instanceof Table)) throw runtimeError("'package.preload' must be a table");
    return index(preload, name) ?? `\n\tno field package.preload['${name}']`;
  }

  function findFile(moduleName: Value): Value {
    const name = checkString(moduleName, 1);
    const templates = index(library, "path");
    if (typeof templates !== "string") throw runtimeError("'package.path' must be a string");
    const paths = templates.split(";").flatMap((path) => (path ? path.split("?").join(name.replaceAll(".", "/")) : []));
    const path = paths.find((candidate) => vm.files.read(candidate) !== undefined);
    if (path === undefined) return paths.map((tried) => `\n\tno file '${tried}'`).join("");
    try {
      return loadFile(vm, path);
    } catch (cause) {
      if (!(cause instanceof LuaError) || cause.kind !== "syntax") throw cause;
      const error = runtimeError(`error loading module '${name}' from file '${path}':\n\t${cause.value}`);
      error.kind = "syntax";
      error.frames = [...cause.frames, ...vm.stack()];
      throw error;
    }
  }

  function findLoader(name: string): LuaFunction {
    const loaders = index(library, "loaders");
    if (!(loaders instanceof Table)) throw runtimeError("'package.loaders' must be a table");
    let tried = "";
    for (let i = 1; loaders.get(i) !== undefined; i++) {
      const found = firstResult(call(loaders.get(i), name));
      if (found instanceof LuaFunction) return found;
      if (typeof found === "string") tried += found;
    }
    throw runtimeError(`module '${name}' not found:${tried}`);
  }

  const natives: Natives = {
    require(moduleName) {
      const name = checkString(moduleName, 1);
      const known = index(loaded, name);
      if (known === loading) throw runtimeError(`loop or previous error loading module '${name}'`);
      if (isTruthy(known)) return known;
      const loader = findLoader(name);
      setIndex(loaded, name, loading);
      const result = firstResult(call(loader, name));
      if (result !== undefined) setIndex(loaded, name, result);
      if (index(loaded, name) === loading) setIndex(loaded, name, true);
      return index(loaded, name);
    },
    module(moduleName, ...options) {
      const name = checkString(moduleName, 1);
      const known = index(loaded, name);
      const module = known instanceof Table ? known : globalTableAt(vm.thread.globals, name);
      setIndex(loaded, name, module);
      if (index(module, "_NAME") === undefined) {
        setIndex(module, "_M", module);
        setIndex(module, "_NAME", name);
        setIndex(module, "_PACKAGE", name.slice(0, name.lastIndexOf(".") + 1));
      }
      const caller = closureOf(levelAt(1)?.entry ?? null);
      if (caller === undefined) throw runtimeError("'module' not called from a Lua function");
      caller.env = module;
      for (const option of options) call(option, module);
      return NONE;
    },
  };
  define(natives, vm.globals);

  library.setField("loaders", Table.list([native("preload", findPreloaded), native("file", findFile)]));
  library.setField("loaded", loaded);
  library.setField("preload", new Table());
  library.setField("path", "./?.lua;./?/init.lua");
  library.setField("cpath", "");
  library.setField("config", "/\n;\n?\n!\n-");
  return library;
}

/** Finds or makes `a.b.c` among the globals. */
function globalTableAt(globals: Table, name: string): Table {
  let table = globals;
  for (const part of name.split(".")) {
    const inner = table.get(part) ?? new Table();
    if (!(inner instanceof Table)) throw runtimeError(`name conflict for module '${name}'`);
    if (table.get(part) === undefined) setIndex(table, part, inner);
    table = inner;
  }
  return table;
}
