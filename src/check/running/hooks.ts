import { LuaFunction, type ProbedFunction, Table, type Value } from "../../vm/index.ts";
import type { World } from "../../world/index.ts";
import type { Coverage } from "./coverage.ts";

/** How a function of a mod is registered. */
export interface Registration {
  kind:
    | "listener"
    | "component"
    | "field"
    | "task"
    | "watcher"
    | "state"
    | "brain"
    | "action"
    | "rpc"
    | "input"
    | "module";
  /** The event, component, state and so on. */
  name: string;
  /** In lower case: what a cause's keys are compared with. */
  words: string[];
}

/** A function of a mod that is waiting to be called, or that one of those can call. */
export interface Hook extends Registration {
  fn: ProbedFunction;
  closure?: LuaFunction;
  /** The table that has it as a field. None for a function that a hook only refers to. */
  holder?: Table;
  /** Whether it had a holder. */
  isDirect: boolean;
}

const PHRASES: Record<Registration["kind"], string> = {
  listener: "a listener for",
  component: "a method or callback of the component",
  field: "an entity's field",
  task: "a task of",
  watcher: "a watcher of the world state",
  state: "part of the state",
  brain: "part of the brain of",
  action: "part of the action",
  rpc: "a handler of the RPCs of",
  input: "a handler of the input",
  module: "part of",
};
const BOOKKEEPING = /^(components|replica|event_listen(ers|ing)|pendingtasks|worldstatewatching|sg|brain|HUD)$/;
const DEEPEST_CALL = 3;
const DEEPEST_BRAIN = 24;

export function field(table: Value, ...keys: string[]): Value {
  return keys.reduce((value, key) => (value instanceof Table ? value.get(key) : undefined), table);
}

/** For keeping: closures of earlier trials would keep their worlds' garbage alive. */
export function withoutObjects(hook: Hook): Hook {
  return { ...hook, closure: undefined, holder: undefined };
}

export function entriesOf(table: Value): [Value, Value][] {
  return table instanceof Table ? [...table.entries()] : [];
}

/** Reads from live Lua objects how the mods' functions are registered. It runs no Lua. */
export class HookFinder {
  /** Classes and stategraphs, which many entities share. */
  private readonly shared = new WeakMap<Table, Hook[]>();

  constructor(private readonly coverage: Coverage) {}

  ofEntity(entity: Table | undefined): Hook[] {
    if (!entity) return [];
    const walk = new Walk(this.coverage);
    const prefab = String(entity.get("prefab"));
    for (const [key, value] of entity.entries()) {
      if (!BOOKKEEPING.test(String(key))) walk.visit(value, named("field", key), 1, entity);
    }
    for (const [name, part] of [...entriesOf(entity.get("components")), ...entriesOf(field(entity, "replica", "_"))]) {
      if (!(part instanceof Table)) continue;
      walk.visit(part, named("component", name), 3);
      const methods = this.once(part.metatable, (own, table) => own.visit(table, named("component", name), 2));
      walk.hooks.push(...methods.map((hook) => ({ ...hook, holder: hook.holder && part })));
    }
    for (const table of ["event_listeners", "event_listening"]) {
      for (const [event, lists] of entriesOf(entity.get(table))) walk.visit(lists, named("listener", event), 2);
    }
    for (const [name, fns] of entriesOf(entity.get("worldstatewatching"))) walk.visit(fns, named("watcher", name), 1);
    for (const [task] of entriesOf(entity.get("pendingtasks"))) {
      walk.visit(task, { kind: "task", name: prefab, words: ["task"] }, 2);
    }
    walk.visit(entity.get("brain"), { kind: "brain", name: prefab, words: ["brain"] }, DEEPEST_BRAIN);
    return [...walk.hooks, ...this.once(field(entity, "sg", "sg"), visitStategraph)];
  }

  /** What no entity holds: actions, RPC handlers, globals, and the functions of modules and classes. */
  ofGlobals({ vm: { globals } }: World): Hook[] {
    const walk = new Walk(this.coverage);
    for (const [id, action] of entriesOf(globals.get("ACTIONS"))) walk.visit(action, named("action", id), 1);
    for (const [mod, handlers] of entriesOf(globals.get("MOD_RPC_HANDLERS"))) {
      walk.visit(handlers, { kind: "rpc", name: String(mod), words: ["rpc"] }, 1);
    }
    for (const [name, processor] of entriesOf(globals.get("TheInput"))) {
      const handlers = entriesOf(field(processor, "events")).flatMap(([, some]) => entriesOf(some));
      for (const [handler] of handlers) walk.visit(handler, named("input", name), 1);
    }
    for (const [name, module] of entriesOf(field(globals, "package", "loaded"))) {
      const words = [
        String(name)
          .replace(/.*[/.]/, "")
          .toLowerCase(),
      ];
      if (/^(widgets|screens)[/.]/.test(String(name))) words.push("widget");
      if (String(name).startsWith("stategraphs/") && module instanceof Table) visitStategraph(walk, module);
      else if (module !== globals) walk.visit(module, { kind: "module", name: String(name), words }, 1);
    }
    for (const [name, value] of globals.entries()) walk.visit(value, named("module", name), 1, globals);
    return walk.hooks;
  }

  private once(table: Value, visit: (walk: Walk, table: Table) => void): Hook[] {
    if (!(table instanceof Table)) return [];
    if (!this.shared.has(table)) {
      const walk = new Walk(this.coverage);
      visit(walk, table);
      this.shared.set(table, walk.hooks);
    }
    return this.shared.get(table) ?? [];
  }
}

function named(kind: Registration["kind"], name: Value): Registration {
  const text = typeof name === "string" ? name : "?";
  return { kind, name: text, words: [text.toLowerCase()] };
}

function visitStategraph(walk: Walk, graph: Table): void {
  for (const [event, handler] of entriesOf(graph.get("events"))) walk.visit(handler, named("listener", event), 1);
  for (const [action, handler] of entriesOf(graph.get("actionhandlers"))) {
    walk.visit(handler, named("action", field(action, "id")), 1);
  }
  for (const [name, state] of entriesOf(graph.get("states"))) {
    const how = named("state", name);
    walk.visit(state, { ...how, words: [...how.words, "state"] }, 3);
  }
}

class Walk {
  readonly hooks: Hook[] = [];
  private readonly seen = new Set<Table>();

  constructor(private readonly coverage: Coverage) {}

  visit(value: Value, how: Registration, depth: number, holder?: Table): void {
    if (value instanceof LuaFunction) this.visitFunction(value, how, holder, new Set(), DEEPEST_CALL);
    if (!(value instanceof Table) || depth === 0 || this.seen.has(value) || value.get("GUID") !== undefined) return;
    this.seen.add(value);
    for (const [key, item] of value.entries()) {
      if (typeof item !== "object" || key === "list" || key === "parent") continue;
      const isNamed = typeof key === "string" && item instanceof LuaFunction;
      if (isNamed && !this.mayLeadToMod(item)) continue;
      this.visit(item, isNamed ? { ...how, words: [...how.words, key.toLowerCase()] } : how, depth - 1, value);
    }
  }

  /** The library wraps some callbacks in closures of its own. */
  private mayLeadToMod(closure: LuaFunction): boolean {
    const { probe } = this.coverage;
    return Boolean(probe.functionOf(closure)) || closure.upvalues.some((up) => probe.functionOf(up.store[up.index]));
  }

  private visitFunction(
    closure: LuaFunction,
    how: Registration,
    holder: Table | undefined,
    seen: Set<Value>,
    left: number,
  ) {
    const fn = this.coverage.probe.functionOf(closure);
    seen.add(closure);
    if (fn) {
      this.hooks.push({ ...how, fn, closure, holder, isDirect: holder !== undefined });
      const { registered } = this.coverage;
      if (holder && !registered.has(fn)) registered.set(fn, `${PHRASES[how.kind]} ${how.name}`);
    }
    for (const { store, index } of left > 0 ? closure.upvalues : []) {
      const value = store[index];
      if (!(value instanceof LuaFunction) || seen.has(value) || !this.coverage.probe.functionOf(value)) continue;
      this.visitFunction(value, how, fn ? undefined : holder, seen, left - 1);
    }
  }
}
