import { Table, type Value, type Vm } from "../../vm/index.ts";

/** The locals of each running Lua function, innermost function first and latest local first. */
export function localsOnStack(vm: Vm): Map<string, Value>[] {
  const getlocal = (vm.globals.get("debug") as Table).get("getlocal");
  return vm.stack().flatMap((_, level) => {
    const locals: [string, Value][] = [];
    for (;;) {
      const [name, value] = vm.call(getlocal, level + 1, locals.length + 1);
      if (typeof name !== "string") return locals.length > 0 ? new Map(locals.reverse()) : [];
      locals.push([name, value]);
    }
  });
}

/** The name that a value is or has, as a room, a task or a layout does. */
export function namesOf(value: Value): string[] {
  if (!(value instanceof Table)) return typeof value === "string" ? [value] : [];
  const data = value.get("data");
  const names = [data instanceof Table ? data.get("name") : undefined, value.get("name"), value.get("id")];
  return names.filter((name) => typeof name === "string");
}
