import { type Table, toText, type Value, type Vm } from "../../vm/index.ts";
import { dig, entriesIn } from "../../world/saves/stored-file.ts";
import type { Finding } from "../finding.ts";
import type { GenerationFiles } from "./mod-files.ts";
import { worldgenWarning } from "./worldgen-finding.ts";

const valuesIn = (table: Value) => entriesIn(table).map(([, value]) => value);

/** The mods' tasks with a lock for which no task of the level gives a key. The game's own have a few such locks. */
export function findLocksWithoutKeys(vm: Vm, level: Table, files: GenerationFiles): Finding[] {
  const { globals } = vm;
  const tasks = valuesIn(level.get("chosen_tasks"));
  const taskNamed = dig(globals, "package", "loaded", "map/tasks", "GetTaskByName");
  const optional = valuesIn(level.get("optionaltasks")).flatMap((one) =>
    typeof one === "string" ? one : valuesIn(one),
  );
  const givers = [...tasks, ...optional.map((name) => vm.call(taskNamed, name)[0])];
  const nameOf = (names: string, number: Value) => entriesIn(globals.get(names)).find(([, one]) => one === number)?.[0];

  return tasks.flatMap((task) => {
    const id = String(dig(task, "id"));
    const locks = valuesIn(dig(task, "locks"));
    const definition = files.placeOf(id, /\bAddTask\b/);
    // A task without a lock, or the only one of its region, can be where the story starts.
    const isAlone = tasks.every((other) => other === task || dig(other, "region_id") !== dig(task, "region_id"));
    if (!definition || isAlone || locks[0] === dig(globals, "LOCKS", "NONE")) return [];
    const given = givers
      .filter((other) => dig(other, "id") !== id)
      .flatMap((other) => valuesIn(dig(other, "keys_given")));
    return locks.flatMap((lock) => {
      const keys = valuesIn(dig(globals, "LOCKS_KEYS", lock));
      if (keys.length === 0 || keys.some((key) => given.includes(key))) return [];
      const name = String(nameOf("LOCKS", lock) ?? lock);
      const wanted = keys.map((key) => nameOf("KEYS", key) ?? key).join(" or ");
      const message = `no task gives the key ${wanted}, so the lock ${name} never opens and "${id}" is attached at random`;
      const fix = "Give the key in the keys_given of another task of this level, or use a lock that one of them opens.";
      return worldgenWarning(
        "lock-without-key",
        files.placeOf(name, /\bLOCKS_KEYS\s*\[/) ?? definition,
        toText(message),
        fix,
      );
    });
  });
}
