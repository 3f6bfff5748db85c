import type { MapState } from "../engine/index.ts";
import { fromText, LuaError, runtimeError, type Table, type Value } from "../vm/index.ts";
import { Clients } from "./clients/clients.ts";
import { addClientFunctions } from "./clients/host-functions.ts";
import type { Failure } from "./errors/script-error.ts";
import { UsageError } from "./errors/usage-error.ts";
import { DEFAULT_FILE_LIMITS, MEGABYTE } from "./files/file-tree.ts";
import { asksToGenerate, checkGenerationOptions, newWorld } from "./generation/new-world.ts";
import { addCommand } from "./host-module.ts";
import { Instance } from "./instance.ts";
import { openLibrary } from "./library/library.ts";
import { chooseSettings, type LoadedMod, type ModSettings, writeModOverrides } from "./mods/configuration.ts";
import { addDependencies } from "./mods/dependencies.ts";
import { missingParts } from "./mods/missing-parts.ts";
import { readModInfo } from "./mods/mod-info.ts";
import { type Mod, openMods } from "./mods/open-mod.ts";
import type { WorldOptions } from "./options.ts";
import { Output } from "./output.ts";
import { Origin } from "./saves/origin.ts";
import { createScenarioLoader, moduleFoldersOf, readScenario } from "./scenario-modules.ts";
import { addShardCommands } from "./shards/shard-commands.ts";
import { nameShard, type ShardName, type ShardPlan } from "./shards/shard-plan.ts";
import { Shards } from "./shards/shards.ts";

/** Loading a large save takes more than the usual limit, through no fault of a mod. */
const REAL_WORLD_MEMORY = 4096 * MEGABYTE;

/** A world as the library's own code serialised it. */
interface Save {
  text: Value;
  map: MapState;
}

/** A running server. Worlds share nothing with each other. */
export class World extends Instance {
  readonly origin: Origin;
  readonly clients: Clients;
  readonly shards: Shards;
  readonly shardName: ShardName;
  modSettings: ModSettings = new Map();
  private readonly moduleFolders = new Set<string>();
  private readonly tickListeners = new Set<() => void>();

  /** Loads the library and the mods, and starts the world. Throws a UsageError or a ScriptError. */
  static create(options: WorldOptions = {}): World {
    const world = new World(options);
    world.start();
    return world;
  }

  /** Opens the files and runs nothing. */
  constructor(
    options: WorldOptions = {},
    readonly master?: World,
  ) {
    const limits = { ...DEFAULT_FILE_LIMITS, ...options.limits };
    const unread = (mod: Mod): LoadedMod => ({ ...mod, info: { clientOnly: false, options: [], complete: false } });
    checkGenerationOptions(options);
    const origin = new Origin(options, limits);
    const given = options.mods ?? [];
    const mods = openMods([...given, ...origin.serverMods], limits).map(unread);
    for (const mod of mods.slice(given.length)) mod.neededBy = "the save";
    const isLarge = (options.save ?? options.worldText) !== undefined || asksToGenerate(options);
    const roomy = isLarge ? { ...options, limits: { memoryBytes: REAL_WORLD_MEMORY, ...options.limits } } : options;
    super(roomy, { side: "server", mods, library: openLibrary(options, limits), output: new Output(options) });
    this.origin = origin;
    this.clients = new Clients(this, options, this.output);
    this.shards = master?.shards ?? new Shards(this, options);
    this.shardName = options.shard ?? nameShard(origin.saved);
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
    const { origin, options, storage } = this;
    const warn = (text: string) => this.output.warn(text);
    this.modSettings = chooseSettings(this.mods, { ...options, overrides: origin.overrides }, warn);
    storage.set("../modoverrides.lua", writeModOverrides(this.loadedMods(), this.modSettings));
    for (const [name, text] of options.files ?? []) storage.set(name, text);
    const start = origin.read(warn);
    this.guard(() => this.boot(undefined, start && origin.install(start, storage)));
    const losses = origin.describeLosses(this.engine.view.entities.unknownPrefabs);
    if (losses) warn(this.master ? `${this.shardName.name}: ${losses}` : losses);
  }

  /** Another shard's world, not yet started. */
  openSecondary(plan: ShardPlan): World {
    return new World(plan, this);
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

  /** Saves the world, wipes the Lua state and the engine, and starts again from the save. Clients then rejoin. */
  reload(): void {
    this.guard(() => {
      this.saveAndBoot();
      this.clients.reconnect();
    });
  }

  addModuleFolders(folders: string[]): void {
    for (const folder of folders) this.moduleFolders.add(folder);
  }

  /** Calls the listener after every tick, until the returned function is called. */
  onTick(listener: () => void): () => void {
    this.tickListeners.add(listener);
    return () => this.tickListeners.delete(listener);
  }

  override dispose(): void {
    for (const client of this.clients.all) client.dispose();
    if (!this.master) this.shards.dispose();
    super.dispose();
    this.tickListeners.clear();
  }

  /** One tick of the server, its clients and its other shards, for host code that Lua has called: a LuaError passes through. */
  tick(): void {
    if (this.master) {
      this.master.tick();
      return;
    }
    if (this.phase !== "idle") throw runtimeError("the world cannot be stepped from inside one of its own ticks");
    this.phase = "ticking";
    try {
      this.owning(() => this.engine.tick());
      for (const client of this.clients.all) client.advance();
      this.shards.tick();
    } finally {
      this.phase = "idle";
    }
    for (const listener of this.tickListeners) listener();
  }

  protected whereabouts(): Pick<Failure, "side" | "shard"> {
    if (this.master) return { shard: this.shardName.name };
    return this.clients.all.length > 0 ? { side: "server" } : {};
  }

  protected override log(line: string): void {
    super.log(this.master ? `[${fromText(this.shardName.name)}] ${line}` : line);
  }

  protected override loadedMods(): LoadedMod[] {
    const { hosted, clientModsOnServer = true } = this.options;
    return this.mods.filter(({ info }) => hosted || clientModsOnServer || !info.clientOnly);
  }

  protected extendLua(host: Table, packages: Table): void {
    addClientFunctions(host, this);
    addShardCommands(host, this);
    addCommand(host, "reload", (onSaved) => (this.master ?? this).saveAndBoot(() => onSaved && this.vm.call(onSaved)));
    (packages.get("loaders") as Table).push(createScenarioLoader(this.vm, this.sources, this.moduleFolders));
  }

  private boot(save?: Save, savedWorld?: Table): void {
    const { origin, options, storage } = this;
    const generates = !save && !savedWorld && asksToGenerate(options);
    const { sleep = origin.isReal || generates, hosted } = options;
    this.startEngine({ sleep, dedicated: !hosted, shard: { id: this.shardName.id, isSecondary: !!this.master } });
    if (save) this.engine.restoreMap(save.map);
    this.loadScripts();
    // The mods define presets, so generation waits for them, as on a server.
    const realWorld = generates ? origin.install({ text: newWorld(this, options, this.output) }, storage) : savedWorld;
    this.bootStage("start_world", save?.text, realWorld);
    this.engine.tick();
    if (realWorld) for (const userid of origin.playersToResume) this.invoke("dstlab/players", "resume", userid);
    this.phase = "idle";
  }

  /** For host code that Lua has called: a LuaError passes through. */
  saveAndBoot(onSaved?: () => void): void {
    if (this.phase !== "idle") throw runtimeError("the world cannot be reloaded from inside one of its own ticks");
    const [text] = this.invoke("dstlab/boot", "save");
    const map = this.engine.saveMap();
    this.clients.drop();
    onSaved?.();
    this.shutDown();
    try {
      this.owning(() => this.boot({ text, map }));
      if (!this.master) this.shards.reload();
    } catch (error) {
      // There is no world to go back to.
      if (error instanceof LuaError) error.fatal = true;
      throw error;
    }
  }
}
