import { existsSync } from "node:fs";
import { LuaError, Table, toText, type Value } from "../vm/index.ts";
import { UsageError } from "../world/index.ts";
import { PlainLua } from "../world/plain-lua.ts";

const FILE = ".busted";

/** The settings of one task in `.busted`, laid over those of `_all`. */
export class BustedFile {
  private readonly layers: Table[] = [];

  constructor(task: string | undefined) {
    if (!existsSync(FILE)) {
      if (task !== undefined) throw new UsageError(`--run ${task} needs a ${FILE} file in this folder.`);
      return;
    }
    const tasks = readTasks();
    const chosen = tasks.get(task ?? "default");
    if (task !== undefined && !(chosen instanceof Table)) {
      const names = [...tasks.entries()].map(([name]) => toText(String(name))).filter((name) => name !== "_all");
      throw new UsageError(`${FILE} has no task "${task}". It has: ${names.join(", ")}.`);
    }
    this.layers = [chosen, tasks.get("_all")].filter((layer) => layer instanceof Table);
  }

  /** A setting that holds a string or a list of them. */
  list(key: string): string[] {
    const value = this.get(key);
    const items = value instanceof Table ? value.toArray() : [value];
    return items.flatMap((item) => (typeof item === "string" ? [toText(item)] : []));
  }

  flag(key: string, fallback = false): boolean {
    const value = this.get(key);
    return typeof value === "boolean" ? value : fallback;
  }

  private get(key: string): Value {
    return this.layers.map((layer) => layer.get(key)).find((value) => value !== undefined);
  }
}

function readTasks(): Table {
  const lua = new PlainLua(".");
  try {
    (lua.vm.globals.get("os") as Table).set("getenv", lua.vm.load("return nil", "=getenv"));
    const [tasks] = lua.vm.call(lua.loadFile(FILE));
    if (tasks instanceof Table) return tasks;
  } catch (error) {
    if (error instanceof LuaError) throw new UsageError(`cannot read ${FILE}: ${error.message}`);
    throw error;
  }
  throw new UsageError(`${FILE} must return a table of tasks, such as { default = { ROOT = { "spec" } } }.`);
}
