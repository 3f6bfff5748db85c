import { Engine, type EngineHost, type MapState, TICKS_PER_SECOND } from "../engine/index.ts";
import { fromText, LuaError, native, runtimeError, type Table, toText, type Value, Vm } from "../vm/index.ts";
import { sharedChunkCache } from "./chunk-cache.ts";
import { describeError } from "./errors/describe-error.ts";
import { type Failure, ScriptError } from "./errors/script-error.ts";
import { UsageError } from "./errors/usage-error.ts";
import { Faults } from "./faults.ts";
import { DEFAULT_FILE_LIMITS } from "./files/file-tree.ts";
import type { FolderTree } from "./files/folder-tree.ts";
import { Sandbox } from "./files/sandbox.ts";
import { createHostModule } from "./host-module.ts";
import { printerOf, stopOnLoaderErrors, ThreadErrors } from "./library/caught-errors.ts";
import { type Library, openLibrary, openOwnLua } from "./library/library.ts";
import { type LoadedMod, writeModOverrides } from "./mods/configuration.ts";
import { addDependencies } from "./mods/dependencies.ts";
import { missingParts } from "./mods/missing-parts.ts";
import { readModInfo } from "./mods/mod-info.ts";
import { type Mod, openMods } from "./mods/open-mod.ts";
import type { WorldOptions } from "./options.ts";
import { Output } from "./output.ts";
import { rememberPristineState } from "./pristine-state.ts";
import { createScenarioLoader, moduleFoldersOf, readScenario } from "./scenario-modules.ts";
import { fatal, refusingFatally, Sources } from "./sources.ts";

/** 2025-01-15 12:00 UTC. */
const EPOCH_SECONDS = 1736942400;

/** A world as the library's own code serialised it. */
interface Save {
  text: Value;
  map: MapState;
}

/** A running game: a VM, the engine, a script library and mods. Worlds share nothing with each other. */
export class World {
  readonly vm: Vm;
  readonly library: Library;
  readonly mods: LoadedMod[] = [];
  readonly sandbox: Sandbox;
  readonly sources: Sources;
  readonly faults: Faults;
  readonly seed: number;

  private readonly output: Output;
  private readonly threadErrors: ThreadErrors;
  private readonly ownLua: FolderTree;
  private readonly restorePristineState: () => void;
  private readonly storage = new Map<string, string>();
  private readonly moduleFolders = new Set<string>();
  private readonly tickListeners = new Set<() => void>();
  private readonly bootListeners = new Set<() => void>();
  private readonly loadListeners = new Set<() => void>();
  private readonly missing = new WeakMap<LuaError, Failure["missing"]>();
  private currentEngine?: Engine;
  private ticksBeforeReload = 0;
  private phase: "new" | "starting" | "idle" | "ticking" | "disposed" = "new";

  /** Loads the library and the mods, and starts the world. Throws a UsageError or a ScriptError. */
  static create(options: WorldOptions = {}): World {
    const world = new World(options);
    world.start();
    return world;
  }

  /** Opens the files and runs nothing. */
  constructor(private readonly options: WorldOptions = {}) {
    const limits = { ...DEFAULT_FILE_LIMITS, ...options.limits };
    const warn = (text: string) => this.output.warn(text);
    this.seed = options.seed ?? 1;
    this.output = new Output(options);
    for (const mod of openMods(options.mods ?? [], limits)) {
      this.mods.push({ ...mod, info: { clientOnly: false, options: [], complete: false } });
    }
    this.library = openLibrary(options, limits);
    this.ownLua = openOwnLua(limits);
    this.sandbox = new Sandbox({ library: this.library, mods: this.mods, scratchBytes: limits.scratchBytes, warn });
    this.vm = new Vm({
      seed: this.seed,
      limits: options.limits,
      cache: sharedChunkCache(),
      files: {
        read: (path) => refusingFatally(() => this.sandbox.read(path)),
        write: (path, bytes) => this.sandbox.writeFromLua(path, bytes, (fault) => this.faults.report(fault)),
        remove: (path) => this.sandbox.remove(path),
      },
      stdout: (bytes) => this.output.writeSafely(bytes),
      stderr: (bytes) => this.output.log(bytes),
      now: () => EPOCH_SECONDS + Math.floor(this.ticks / TICKS_PER_SECOND),
      clock: () => this.ticks / TICKS_PER_SECOND,
    });
    this.threadErrors = new ThreadErrors(this.vm);
    this.sources = new Sources(this.vm, this.sandbox);
    this.faults = new Faults(this.vm, this.sources, this.output, options);
    this.restorePristineState = rememberPristineState(this.vm);
  }

  get engine(): Engine {
    if (this.phase === "disposed") throw new UsageError("this world has been disposed. Create a new one.");
    if (!this.currentEngine) throw new UsageError("this world has not started. Call start() first.");
    return this.currentEngine;
  }

  get isRunning(): boolean {
    return this.currentEngine !== undefined;
  }

  /** Ticks since the start, counted through reloads. */
  get ticks(): number {
    return this.ticksBeforeReload + (this.currentEngine?.ticks ?? 0);
  }

  /** Fills in each mod's `info` from its modinfo.lua, and adds the installed mods that they depend on. */
  readModInfos(): void {
    this.guard(() => {
      const readInfo = (mod: Mod) => readModInfo(this.vm, this.sources, mod);
      for (const mod of this.mods) mod.info = readInfo(mod);
      const limits = { ...DEFAULT_FILE_LIMITS, ...this.options.limits };
      addDependencies(this.mods, { ...this.options, limits, readInfo });
    });
  }

  start(): void {
    if (this.phase !== "new") throw new UsageError("this world has already started.");
    this.readModInfos();
    for (const { message } of missingParts(this.mods)) this.output.warn(message);
    const overrides = writeModOverrides(this.mods, this.options, (text) => this.output.warn(text));
    this.storage.set("../modoverrides.lua", overrides);
    this.guard(() => this.boot());
  }

  step(ticks = 1): void {
    this.guard(() => {
      for (let done = 0; done < ticks; done++) this.tick();
    });
  }

  /** Runs a Lua file in the global environment. It can require the modules beside it. */
  runScenario(file: string): Value[] {
    this.addModuleFolders(moduleFoldersOf(file));
    const source = readScenario(file);
    return this.guard(() => this.vm.call(this.sources.loadText(source, file, "scenario")));
  }

  /** Runs Lua source in the global environment, with `args` as its `...`. */
  evaluate(source: string, name = "(lua)", ...args: Value[]): Value[] {
    return this.guard(() => this.vm.call(this.sources.loadText(fromText(source), name, "scenario"), ...args));
  }

  /** Calls a function of a Lua module, such as one of dstlab's own. */
  callModule(module: string, name: string, ...args: Value[]): Value[] {
    return this.guard(() => this.vm.call(this.vm.index(this.require(module), name), ...args));
  }

  /** Saves the world, wipes the Lua state and the engine, and starts again from the save. */
  reload(): void {
    this.guard(() => this.saveAndBoot());
  }

  addModuleFolders(folders: string[]): void {
    for (const folder of folders) this.moduleFolders.add(folder);
  }

  /** Calls the listener after every tick, until the returned function is called. */
  onTick(listener: () => void): () => void {
    this.tickListeners.add(listener);
    return () => this.tickListeners.delete(listener);
  }

  /** Calls the listener at the start and in each reload, before the library runs. */
  onBoot(listener: () => void): void {
    this.bootListeners.add(listener);
  }

  /** Calls the listener once the library and the mods have loaded, at the start and in each reload. */
  onScriptsLoaded(listener: () => void): () => void {
    this.loadListeners.add(listener);
    return () => this.loadListeners.delete(listener);
  }

  /** Runs host code that calls into Lua, with a fresh step budget. Lua's errors come out as ScriptErrors. */
  guard<T>(body: () => T): T {
    if (this.phase === "disposed") throw new UsageError("this world has been disposed. Create a new one.");
    this.vm.resetBudget();
    try {
      return body();
    } catch (error) {
      throw error instanceof LuaError ? new ScriptError(this.describe(error)) : error;
    }
  }

  describe(error: LuaError): Failure {
    const failure = describeError(error, this.sources, this.mods);
    const missing = this.missing.get(error);
    return missing ? { ...failure, kind: "unsupported", missing } : failure;
  }

  dispose(): void {
    if (this.phase === "disposed") return;
    this.restorePristineState();
    this.tickListeners.clear();
    this.currentEngine = undefined;
    this.phase = "disposed";
  }

  private boot(save?: Save): void {
    const { vm, library } = this;
    const randomseed = (vm.globals.get("math") as Table).get("randomseed");
    this.phase = "starting";
    this.ticksBeforeReload = this.ticks;
    const { sleep, hosted } = this.options;
    const options = { seed: this.seed, build: library.build, sleep, dedicated: !hosted, storage: this.storage };
    this.currentEngine = new Engine(vm, this.engineHost(), options);
    if (save) this.engine.restoreMap(save.map);
    this.installModules();
    for (const listener of this.bootListeners) listener();
    if (library.kind === "game") stopOnLoaderErrors(vm);

    const stage = (name: string, ...args: Value[]) => {
      vm.resetBudget();
      vm.call(vm.index(this.require("dstlab/boot"), name), ...args);
    };
    stage("load_scripts", library.kind);
    for (const listener of this.loadListeners) listener();
    vm.call(randomseed, 1 + this.ticks);
    stage("start_world", save?.text);
    this.engine.tick();
    this.phase = "idle";
  }

  private tick(): void {
    if (this.phase !== "idle") throw runtimeError("the world cannot be stepped from inside one of its own ticks");
    this.phase = "ticking";
    try {
      this.engine.tick();
    } finally {
      this.phase = "idle";
    }
    for (const listener of this.tickListeners) listener();
  }

  private saveAndBoot(): void {
    if (this.phase !== "idle") throw runtimeError("the world cannot be reloaded from inside one of its own ticks");
    const [text] = this.vm.call(this.vm.index(this.require("dstlab/boot"), "save"));
    const map = this.engine.saveMap();
    this.restorePristineState();
    try {
      this.boot({ text, map });
    } catch (error) {
      // There is no world to go back to.
      if (error instanceof LuaError) error.fatal = true;
      throw error;
    }
  }

  private require(module: string): Value {
    const loaded = (this.vm.globals.get("package") as Table).get("loaded") as Table;
    return loaded.get(module) ?? this.vm.call(this.vm.globals.get("require"), module)[0];
  }

  private installModules(): void {
    const packages = this.vm.globals.get("package") as Table;
    const preload = packages.get("preload") as Table;
    for (const file of this.ownLua.list("dstlab")) {
      const name = file.replace(/\.lua$/, "");
      preload.set(
        name,
        native(name, () => this.vm.call(this.sources.loadOwn(this.ownLua, file), name)),
      );
    }
    const host = createHostModule({
      engine: () => this.engine,
      tick: () => this.tick(),
      rethrow: () => this.threadErrors.rethrow(),
      reload: () => this.saveAndBoot(),
      out: (bytes) => this.output.write(bytes),
      warn: (text) => this.output.warn(text),
      unsupported: (kind, name) => this.unsupported(kind, name),
    });
    (packages.get("loaded") as Table).set("dstlab/host", host);
    (packages.get("loaders") as Table).push(createScenarioLoader(this.vm, this.sources, this.moduleFolders));
  }

  private engineHost(): EngineHost {
    return {
      loadLua: (path) => this.sources.loadFromSandbox(path),
      fileExists: (path) => this.sandbox.exists(path),
      readAsset: (path) => refusingFatally(() => this.sandbox.readBytes(path)),
      modFolders: () => this.mods.map(({ folder }) => folder),
      log: (line) => {
        this.threadErrors.stopIfSchedulerLogs();
        if (this.phase !== "starting" || this.options.verbose || this.isModPrinting()) this.output.log(line);
      },
      fault: (fault) => this.faults.report(fault),
      unsupported: (kind, name) => this.unsupported(kind, name),
    };
  }

  private isModPrinting(): boolean {
    const printer = printerOf(this.vm.stack());
    return printer !== undefined && this.sources.originOf(printer.chunk) === "mod";
  }

  private unsupported(kind: string, name: string): never {
    const message =
      this.library.kind === "game"
        ? `the game has the ${kind} "${name}", and dstlab does not simulate it.`
        : `the ${kind} "${name}" is the game's, and the built-in library lacks it. Run with --game PATH.`;
    const error = fatal(message);
    this.missing.set(error, { kind: toText(kind), name: toText(name) });
    throw error;
  }
}
