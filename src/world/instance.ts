import { Engine, type EngineHost, type EngineOptions } from "../engine/index.ts";
import { fromText, LuaError, native, type Table, toText, type Value, Vm } from "../vm/index.ts";
import { sharedChunkCache } from "./chunk-cache.ts";
import { describeError } from "./errors/describe-error.ts";
import { type Failure, ScriptError, type Side } from "./errors/script-error.ts";
import { UsageError } from "./errors/usage-error.ts";
import { Faults } from "./faults.ts";
import { DEFAULT_FILE_LIMITS } from "./files/file-tree.ts";
import type { FolderTree } from "./files/folder-tree.ts";
import { NumberedAssets } from "./files/numbered-assets.ts";
import { Sandbox } from "./files/sandbox.ts";
import { createHostModule } from "./host-module.ts";
import { printerOf, stopOnLoaderErrors, ThreadErrors } from "./library/caught-errors.ts";
import { type Library, openOwnLua } from "./library/library.ts";
import type { LoadedMod } from "./mods/configuration.ts";
import { applyLoadingRules } from "./mods/loading-rules.ts";
import type { WorldOptions } from "./options.ts";
import type { Output } from "./output.ts";
import { rememberPristineState } from "./pristine-state.ts";
import { SimulatedClock } from "./simulated-clock.ts";
import { fatal, refusingFatally, Sources } from "./sources.ts";

/** 2025-01-15 12:00 UTC. */
export const EPOCH_SECONDS = 1736942400;

/** One instance's Lua may step another, so an error can pass through several before it is described. */
const raisers = new WeakMap<LuaError, Instance>();
const missing = new WeakMap<LuaError, Failure["missing"]>();

export interface InstanceParts {
  side: Side;
  library: Library;
  mods: LoadedMod[];
  output: Output;
}

/** One running copy of the game, a server or a client: a VM, the engine, a script library and mods. */
export abstract class Instance {
  readonly vm: Vm;
  readonly side: Side;
  readonly library: Library;
  readonly mods: LoadedMod[];
  readonly sandbox: Sandbox;
  readonly sources: Sources;
  readonly faults: Faults;
  readonly seed: number;

  protected readonly output: Output;
  protected readonly storage = new Map<string, string>();
  protected phase: "new" | "starting" | "idle" | "ticking" | "disposed" = "new";
  private readonly numberedAssets = new NumberedAssets();
  private readonly clock = new SimulatedClock();
  private readonly threadErrors: ThreadErrors;
  private readonly ownLua: FolderTree;
  private readonly restorePristineState: () => void;
  private readonly bootListeners = new Set<() => void>();
  private readonly loadListeners = new Set<() => void>();
  private currentEngine?: Engine;
  private ticksBeforeReload = 0;

  constructor(
    readonly options: WorldOptions,
    { side, library, mods, output }: InstanceParts,
  ) {
    const limits = { ...DEFAULT_FILE_LIMITS, ...options.limits };
    this.side = side;
    this.library = library;
    this.mods = mods;
    this.output = output;
    this.seed = options.seed ?? 1;
    this.ownLua = openOwnLua(limits);
    this.sandbox = new Sandbox({ library, mods, scratchBytes: limits.scratchBytes, warn: (text) => output.warn(text) });
    this.vm = new Vm({
      seed: this.seed,
      limits: options.limits,
      cache: sharedChunkCache(),
      files: {
        read: (path) => refusingFatally(() => this.sandbox.read(path)),
        write: (path, bytes) => this.sandbox.writeFromLua(path, bytes, (fault) => this.faults.report(fault)),
        remove: (path) => this.sandbox.remove(path),
      },
      stdout: (bytes) => output.writeSafely(bytes),
      stderr: (bytes) => this.log(bytes),
      now: () => EPOCH_SECONDS + Math.floor(this.clock.secondsAt(this.ticks)),
      clock: () => this.clock.secondsAt(this.ticks),
      hashOrder: options.hashOrder,
    });
    this.threadErrors = new ThreadErrors(this.vm);
    this.sources = new Sources(this.vm, this.sandbox);
    this.faults = new Faults(this.vm, this.sources, output, options, side);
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

  /** Runs Lua source in the global environment, with `args` as its `...`. */
  evaluate(source: string, name = "(lua)", ...args: Value[]): Value[] {
    return this.guard(() => this.vm.call(this.sources.loadText(fromText(source), name, "scenario"), ...args));
  }

  /** Calls a function of a Lua module, such as one of dstlab's own. */
  callModule(module: string, name: string, ...args: Value[]): Value[] {
    return this.guard(() => this.invoke(module, name, ...args));
  }

  /** As `callModule`, for host code that Lua has called: a LuaError passes through. */
  invoke(module: string, name: string, ...args: Value[]): Value[] {
    return this.owning(() => {
      const loaded = (this.vm.globals.get("package") as Table).get("loaded") as Table;
      const table = loaded.get(module) ?? this.vm.call(this.vm.globals.get("require"), module)[0];
      return this.vm.call(this.vm.index(table, name), ...args);
    });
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

  /** Runs host code that calls into this instance's Lua, and marks an error that arises there as this side's. */
  owning<T>(body: () => T): T {
    try {
      return body();
    } catch (error) {
      if (error instanceof LuaError && !raisers.has(error)) raisers.set(error, this);
      throw error;
    }
  }

  describe(error: LuaError): Failure {
    const raiser = raisers.get(error) ?? this;
    const failure = { ...describeError(error, raiser.sources, raiser.mods), ...raiser.whereabouts() };
    const failed = raiser.currentEngine?.view.entities.failedSpawn;
    if (failed && failed.tick === raiser.engine.ticks) failure.unspawned = failed.name;
    return missing.has(error) ? { ...failure, kind: "unsupported", missing: missing.get(error) } : failure;
  }

  dispose(): void {
    if (this.phase === "disposed") return;
    this.shutDown();
    this.phase = "disposed";
  }

  /** What an error says about where it happened. */
  protected abstract whereabouts(): Pick<Failure, "side" | "user" | "shard">;

  /** Steps everything that is connected, for `Lab.step`. */
  protected abstract tick(): void;

  /** Adds this kind of instance's own to `require("dstlab/host")` and to `package`, at each boot. */
  protected abstract extendLua(host: Table, packages: Table): void;

  /** Makes a fresh engine, with no library above it yet. */
  protected startEngine(options: EngineOptions): void {
    const { seed, library, storage } = this;
    this.phase = "starting";
    this.ticksBeforeReload = this.ticks;
    this.currentEngine = new Engine(this.vm, this.engineHost(), { seed, build: library.build, storage, ...options });
  }

  /** Loads the library and the mods. */
  protected loadScripts(): void {
    const { vm, library } = this;
    const randomseed = (vm.globals.get("math") as Table).get("randomseed");
    this.installModules();
    for (const listener of this.bootListeners) listener();
    if (library.kind === "game") stopOnLoaderErrors(vm);
    this.bootStage("load_scripts", library.kind);
    for (const listener of this.loadListeners) listener();
    vm.call(randomseed, 1 + this.ticks);
  }

  protected bootStage(name: string, ...args: Value[]): Value[] {
    this.vm.resetBudget();
    return this.invoke("dstlab/boot", name, ...args);
  }

  /** Wipes the Lua state and drops the engine. */
  protected shutDown(): void {
    this.restorePristineState();
    this.ticksBeforeReload = this.ticks;
    this.currentEngine = undefined;
  }

  protected log(line: string): void {
    this.output.log(line);
  }

  protected loadedMods(): LoadedMod[] {
    return this.mods;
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
      out: (bytes) => this.output.write(bytes),
      warn: (text) => this.output.warn(text),
      unsupported: (kind, name) => this.unsupported(kind, name),
    });
    (packages.get("loaded") as Table).set("dstlab/host", host);
    this.extendLua(host, packages);
  }

  private engineHost(): EngineHost {
    return {
      loadLua: (path) => {
        const chunk = this.sources.loadFromSandbox(path);
        if (chunk) applyLoadingRules(this, path);
        return chunk;
      },
      art: this.options.art,
      fileExists: (path) => this.sandbox.exists(path) && !this.numberedAssets.isPastTheEnd(path, () => this.isInMod()),
      readAsset: (path) => refusingFatally(() => this.sandbox.readBytes(path)),
      modFolders: () => this.loadedMods().map(({ folder }) => folder),
      isClientOnly: (folder) => this.mods.some((mod) => mod.folder === folder && mod.info.clientOnly),
      log: (line) => {
        this.threadErrors.stopIfSchedulerLogs();
        if (this.phase !== "starting" || this.options.verbose || this.isModPrinting()) this.log(line);
      },
      fault: (fault) => this.faults.report(fault),
      unsupported: (kind, name) => this.unsupported(kind, name),
    };
  }

  private isInMod(): boolean {
    return this.vm.stack().some(({ chunk }) => this.sources.originOf(chunk) === "mod");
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
    missing.set(error, { kind: toText(kind), name: toText(name) });
    throw error;
  }
}
