import { LuaFunction, Table, type Value, Vm } from "../vm/index.ts";
import type { World } from "../world/index.ts";
import type { Annotations } from "./annotations.ts";
import { type Contents, readContents } from "./contents.ts";
import type { EngineStubs } from "./engine.ts";
import { isLuaCode, namedEntries, OPEN_FIELDS, type Stubs } from "./stubs.ts";

/** LuaLS skips a file over 500 KB, so a long table has one of its own. */
const MOST_SHARED_LINES = 150;

/** The library's globals, classes and modules, and the mod API, read from a running world. */
export class LibraryStubs {
  private readonly files = new Map<string, string[]>();
  private readonly globals: Table;
  private readonly contents: Contents;
  private readonly modules: [string, Table][];
  private readonly written = new Map<Table, string>();

  constructor(
    world: World,
    private readonly stubs: Stubs,
    private readonly annotations: Annotations,
    private readonly engine: EngineStubs,
  ) {
    this.contents = readContents(world);
    this.modules = this.contents.modules;
    this.globals = world.vm.globals;
  }

  /** The lines of each file, by its module path. */
  declare(): Map<string, string[]> {
    const standard = new Vm().globals;
    // Lua 5.1 has no `bit`, so editors need to be told of it.
    standard.set("bit", undefined);
    const fromEngine = new Set(this.engine.globalNames);
    const own = namedEntries(this.globals).filter(([name]) => !standard.get(name) && !fromEngine.has(name));
    const classes = [...(this.globals.get("ClassRegistry") as Table).entries()].map(([key]) => key as Table);

    this.nameTypes(classes, own);
    for (const [name, value] of own) this.declareGlobal("game", name, value);
    for (const [name, table] of namedEntries(standard)) this.declareAdditions(name, table);
    this.declareUnset();
    for (const [module, table] of this.modules) this.declareModule(module, table);
    for (const table of classes.filter((table) => this.stubs.typeNames.has(table) && !this.written.has(table))) {
      this.add(`game/classes/${this.stubs.typeOf(table)}`, this.stubs.declareTable(table, "class", "local"));
    }
    this.declareModApi();
    this.add("game/types", [...this.declareComponents(), ...this.stubs.declareRemainingTypes()]);
    return this.files;
  }

  private add(file: string, lines: string[]): void {
    this.files.set(file, (this.files.get(file) ?? []).concat(lines));
  }

  /** A class has its annotated name. Any other table with named fields is named for where it is found. */
  private nameTypes(classes: Table[], globals: [string, Value][]): void {
    const { typeNames } = this.stubs;
    const taken = new Set<string>();
    const name = (table: Value, text: string | undefined) => {
      if (!(table instanceof Table) || text === undefined || typeNames.has(table) || taken.has(text)) return;
      const isInstance = table.metatable !== undefined && typeNames.has(table.metatable);
      if (isInstance || namedEntries(table).length === 0) return;
      typeNames.set(table, text);
      taken.add(text);
    };
    // Several of the game's classes share a name, and a global's or a component's is the one that mods mean.
    const isComponent = ([module]: [string, Table]) => /^components\/\w+(?<!_replica)$/.test(module);
    const preferred = [...globals, ...this.modules.filter(isComponent)].map(([, table]) => table as Table);
    for (const table of [...preferred.filter((table) => classes.includes(table)), ...classes]) {
      name(table, this.annotations.nameOfClass(table.get("_ctor")));
    }
    for (const isClass of [true, false]) {
      for (const [key, value] of globals.filter(([, table]) => classes.includes(table as Table) === isClass)) {
        name(value, this.annotations.classes.has(key) && !taken.has(key) ? key : `Global.${key}`);
      }
    }
    for (const [module, table] of this.modules) name(table, `Module.${module.replaceAll("/", ".")}`);
  }

  private declareGlobal(folder: string, name: string, value: Value): void {
    const { stubs } = this;
    if (value instanceof LuaFunction) {
      this.add(`${folder}/functions`, stubs.declareFunction(undefined, name, value));
    } else if (value instanceof Table && stubs.typeNames.has(value) && !this.written.has(value)) {
      this.written.set(value, name);
      const fields = name === "EntityScript" ? this.entityFields() : [];
      const lines = stubs.declareTable(value, name, "global", fields);
      const file = value.get("is_a") ? `classes/${name}` : lines.length > MOST_SHARED_LINES ? name : "tables";
      this.add(`${folder}/${file}`, lines);
    } else this.add(`${folder}/values`, stubs.declareValue(name, value));
  }

  /** What the library adds to `table`, `string` and `math`. */
  private declareAdditions(name: string, standard: Value): void {
    const extended = this.globals.get(name);
    if (name === "_G" || !(standard instanceof Table) || !(extended instanceof Table)) return;
    for (const [key, value] of namedEntries(extended)) {
      if (isLuaCode(value) && !standard.get(key))
        this.add("game/functions", this.stubs.declareFunction(name, key, value));
    }
  }

  private declareUnset(): void {
    for (const [name, isBuiltIn] of this.contents.declaredGlobals) {
      if (this.globals.get(name) !== undefined) continue;
      const remark = isBuiltIn ? [] : ["--- In the game. dstlab has it with --game."];
      this.add("game/values", [...remark, ...this.stubs.declareValue(name, undefined)]);
    }
  }

  private declareModule(module: string, table: Table): void {
    const isDeclared = this.written.has(table) || !this.stubs.typeNames.has(table);
    const type = isDeclared ? [`---@type ${this.stubs.typeOf(table)}`, "local module = {}", ""] : undefined;
    this.add(module, [...(type ?? this.stubs.declareTable(table, "module", "local")), "return module"]);
    this.written.set(table, module);
  }

  private declareModApi(): void {
    const env = this.contents.modEnvironment;
    this.add("mod/values", ["GLOBAL = _G", ""]);
    for (const [name, value] of namedEntries(env)) {
      if (name !== "GLOBAL" && value !== this.globals.get(name)) this.declareGlobal("mod", name, value);
    }
  }

  private entityFields(): string[] {
    const own = { components: "Components", replica: "Replicas", sg: "StateGraphInstance", brain: "Brain" };
    return [...Object.entries(own).map(([name, type]) => `---@field ${name} ${type}`), ...this.engine.entityFields];
  }

  private declareComponents(): string[] {
    const declare = (name: string, pattern: RegExp) => [
      `---@class ${name}`,
      ...this.modules.flatMap(([module, table]) => {
        const field = pattern.exec(module)?.[1];
        return field ? `---@field ${field} ${this.stubs.typeOf(table)}` : [];
      }),
      OPEN_FIELDS,
      "",
    ];
    return [
      ...declare("Components", /^components\/(\w+)(?<!_replica)$/),
      ...declare("Replicas", /^components\/(\w+)_replica$/),
    ];
  }
}
