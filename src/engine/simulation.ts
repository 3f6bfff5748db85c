import { type Table, Userdata, type Value, type Vm } from "../vm/index.ts";
import { AnimationClock } from "./animation/clock.ts";
import { AnimationLibrary } from "./animation/library.ts";
import { Entities } from "./entities/entities.ts";
import { EntitySearch } from "./entities/search.ts";
import { Sleep } from "./entities/sleep.ts";
import { TagLimit } from "./entities/tag-limit.ts";
import { NameIds } from "./hash.ts";
import type { EngineHost, EngineOptions } from "./host.ts";
import { InputState } from "./input-state.ts";
import { Lighting } from "./light/lighting.ts";
import { Creep } from "./map/creep.ts";
import { Pathfinder } from "./map/pathfinder.ts";
import { TileGroups } from "./map/tile-groups.ts";
import { TileMap } from "./map/tile-map.ts";
import { DirtyEvents } from "./net/dirty-events.ts";
import { Users } from "./net/users.ts";
import { PhysicsWorld } from "./physics/physics-world.ts";
import { PresentationLog } from "./presentation-log.ts";
import { Queue } from "./queue.ts";
import { Random } from "./random.ts";
import { Replication } from "./replication/replication.ts";
import { Scripts } from "./scripts.ts";
import { ShardState } from "./shard/shard-state.ts";
import { TICK_TIME } from "./time.ts";

const NO_ENTITY = -1;

/** What stands behind a Lua object of the engine. */
export interface Subject {
  readonly sim: Simulation;
  readonly guid: number | undefined;
  /** What presentation setters were last given, for their getters. */
  settings: Map<string, Value[]> | undefined;
}

/** All the state of one engine. */
export class Simulation {
  tick = 0;
  /** Goes on counting while the server is paused. */
  staticTick = 0;
  paused = false;
  /** The prefab whose constructor is running. */
  spawning: string | undefined = undefined;
  /** The pieces of the text that the scripts' serialiser is writing. */
  saveString: string[] = [];

  readonly build: string;
  readonly dedicated: boolean;
  readonly storage: Map<string, string>;
  readonly random: Random;
  readonly scripts: Scripts;
  readonly presentation: PresentationLog;
  readonly map: TileMap;
  readonly shard: ShardState;
  readonly metatables = new Map<string, Table>();
  /** What stands behind TheSim, TheNet and their kin. */
  readonly services = new Map<string, Subject>();
  readonly replication: Replication;
  readonly ids = new NameIds();
  /** The names of the images in each atlas that was asked about; undefined for one that is not at hand. */
  readonly atlases = new Map<string, Set<number> | undefined>();
  readonly tileGroups = new TileGroups();
  readonly users = new Users();
  readonly input = new InputState();
  /** Answers that the game gives on a later frame. */
  readonly replies = new Queue<() => void>();
  readonly entities: Entities = new Entities(this);
  readonly search: EntitySearch = new EntitySearch(this.entities.grid);
  readonly sleep: Sleep = new Sleep(this);
  readonly tagLimit: TagLimit = new TagLimit(this);
  readonly physics: PhysicsWorld = new PhysicsWorld(this);
  readonly pathfinder: Pathfinder = new Pathfinder(this);
  readonly creep: Creep = new Creep(this.entities.grid);
  readonly lighting: Lighting = new Lighting(this);
  readonly animationClock: AnimationClock = new AnimationClock(this);
  readonly dirtyEvents: DirtyEvents = new DirtyEvents(this);
  readonly animations: AnimationLibrary;

  constructor(
    readonly vm: Vm,
    readonly host: EngineHost,
    options: EngineOptions,
  ) {
    this.build = options.build ?? "714014";
    this.dedicated = options.dedicated ?? true;
    this.storage = options.storage ?? new Map();
    this.random = new Random(options.seed ?? 1);
    this.scripts = new Scripts(vm);
    this.replication = new Replication(this, options.role ?? "server");
    this.presentation = new PresentationLog(options.presentationLogSize ?? 4096);
    this.map = new TileMap(options.mapSize ?? 400);
    this.shard = new ShardState(this, options.shard);
    this.animations = new AnimationLibrary(host);
    this.sleep.setByDistance(options.sleep ?? false);
  }

  /** Hands a subject to Lua as an object of the named class. */
  wrap<T extends Subject>(className: string, subject: T): Userdata<T> {
    return new Userdata(subject, this.metatables.get(className));
  }

  /** Returns the new entity's GUID, or -1. */
  spawnPrefab(name: string): number {
    const outer = this.spawning;
    this.spawning = name;
    try {
      const [guid] = this.scripts.call("SpawnPrefabFromSim", name);
      this.entities.failedSpawn = guid === NO_ENTITY ? { name, tick: this.tick } : undefined;
      if (guid === NO_ENTITY && !this.scripts.table("Prefabs")?.get(name)) {
        const { unknownPrefabs } = this.entities;
        unknownPrefabs.set(name, (unknownPrefabs.get(name) ?? 0) + 1);
      }
      return typeof guid === "number" ? guid : NO_ENTITY;
    } finally {
      this.spawning = outer;
    }
  }

  advance(): void {
    this.staticTick++;
    this.entities.expire();
    if (!this.paused) this.advanceWorld();
    this.replies.drain((reply) => reply());
    this.replication.receive();
    this.dirtyEvents.flush();
    this.scripts.call("StaticUpdate", TICK_TIME);
    if (!this.paused) {
      this.scripts.call("Update", TICK_TIME);
      this.scripts.call("PostUpdate", TICK_TIME);
    }
    this.scripts.call("WallUpdate", TICK_TIME);
    this.tagLimit.review();
    this.replication.send();
  }

  private advanceWorld(): void {
    this.sleep.update();
    this.tick++;
    this.animationClock.collectDue();
    this.physics.step();
    this.scripts.call("PostPhysicsWallUpdate", TICK_TIME);
    this.animationClock.finishDue();
    this.lighting.updateWatchers();
    this.pathfinder.dropStaleSearches();
  }
}
