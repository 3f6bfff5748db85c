import { TICKS_PER_SECOND } from "../engine/index.ts";
import { exposeToLua, fromText, type Table } from "../vm/index.ts";
import { World as Game, UsageError } from "../world/index.ts";
import { asChunk } from "../world/snippets.ts";
import { Bridge } from "./bridge.ts";
import { demand, demandAmount, demandKeys, demandPoint, demandStrings, demandType } from "./checks.ts";
import { EmbeddedClient } from "./embedded-client.ts";
import { EntityHandle, PlannedActionHandle } from "./handles/index.ts";
import { OwnMod } from "./install/own-mod.ts";
import { toGameOptions } from "./options.ts";
import type { Definition } from "./types/definitions.ts";
import type { Entity, LuaObject, PlannedAction, Point, Unsubscribe } from "./types/objects.ts";
import type { ActionRequest, Client, EntityQuery, JoinOptions, World, WorldOptions } from "./types/world.ts";

export class EmbeddedWorld implements World {
  readonly library: World["library"];
  readonly seed: number;
  readonly #game: Game;
  readonly #bridge: Bridge;
  readonly #mod: OwnMod;
  readonly #firstTick: number;
  #finalTicks: number | undefined;
  /** Each snippet has a name of its own, so that a stack tells them apart. */
  readonly #snippets = new Map<string, { chunk: string; name: string }>();

  constructor(options: WorldOptions) {
    this.#game = new Game(toGameOptions(options));
    this.#bridge = new Bridge(this.#game, this);
    this.#mod = new OwnMod(this.#bridge);
    this.#game.clients.onNew((client) => this.#mod.copyTo(new Bridge(client, this)));
    this.#game.shards.onNew((shard) => this.#mod.copyTo(new Bridge(shard, this)));
    this.library = this.#game.library.kind;
    this.seed = this.#game.seed;
    this.define(...(options.definitions ?? []));
    this.#bridge.enter(() => this.#game.start());
    this.#firstTick = this.#game.ticks;
  }

  get ticks(): number {
    return this.#finalTicks ?? this.#game.ticks - this.#firstTick;
  }

  get globals(): LuaObject {
    return this.#bridge.values.handleOf(this.#game.vm.globals);
  }

  spawn(prefab: string, x?: number, z?: number): Entity {
    demandPoint({ x: x ?? 0, z: z ?? 0 }, "spawn");
    return this.#bridge.callModule("lab", "spawn", prefab, x, z);
  }

  spawnPlayer(character?: string, x?: number, z?: number): Entity {
    demandPoint({ x: x ?? 0, z: z ?? 0 }, "spawnPlayer");
    return this.#bridge.callModule("lab", "player", character, x, z);
  }

  join(character?: string, x?: number, z?: number, options: JoinOptions = {}): { player: Entity; client: Client } {
    demandPoint({ x: x ?? 0, z: z ?? 0 }, "join");
    demandKeys(options, "prediction delay admin name userid", "join's options");
    const player = this.#bridge.callModule<Entity>("lab", "join", character, x, z, options);
    return { player, client: new EmbeddedClient(this.#bridge, player.get<string>("userid")) };
  }

  leave(player: Entity): void {
    demand(player instanceof EntityHandle, "who leaves", "an entity", player);
    this.#bridge.callModule("lab", "leave", player);
  }

  find(query: EntityQuery = {}): Entity[] {
    demandKeys(query, "prefab tags withoutTags near radius", "a query");
    const { prefab, tags = [], withoutTags = [], near, radius } = query;
    demandStrings(tags, "tags");
    demandStrings(withoutTags, "withoutTags");
    const point = near instanceof EntityHandle ? near.position : (near as Point | undefined);
    if (radius !== undefined) demand(typeof radius === "number" && radius >= 0, "radius", "0 or more", radius);
    if (point !== undefined || radius !== undefined) demandPoint(point as Point, "near");
    const search = { prefab, tags, without: withoutTags, x: point?.x, z: point?.z, radius };
    return this.#bridge.callModule("api/driver", "find", search);
  }

  step(ticks = 1): void {
    demand(Number.isInteger(ticks) && ticks >= 0, "ticks", "a whole number, 0 or more", ticks);
    this.#bridge.enter(() => this.#game.step(ticks));
  }

  run(seconds: number): void {
    this.step(toTicks(seconds));
  }

  runUntil<T>(condition: () => T, seconds = 30): Exclude<NonNullable<T>, false> {
    demandType(condition, "function", "the condition");
    for (let left = toTicks(seconds); ; left--) {
      const value = condition();
      if (value instanceof Promise)
        throw new UsageError("the condition must not be async: a promise is always truthy.");
      if (value) return value as Exclude<NonNullable<T>, false>;
      if (left === 0) throw new Error(`gave up after ${seconds} simulated seconds on ${condition}`);
      this.step();
    }
  }

  on<Data>(event: string, listener: (data: Data) => void): Unsubscribe {
    let stopListening = this.globals.get<Entity>("TheWorld").on(event, listener);
    const stopFollowing = this.#mod.onNewWorld((inst) => {
      stopListening = inst.on(event, listener);
    });
    return () => {
      stopFollowing();
      stopListening();
    };
  }

  eval<T>(source: string, ...args: unknown[]): T {
    demandType(source, "string", "the Lua source");
    return this.#bridge.enter(() => {
      const { vm, sources } = this.#game;
      const snippet = this.#snippets.get(source) ?? {
        chunk: fromText(asChunk(vm, source)),
        name: `(eval ${this.#snippets.size + 1})`,
      };
      this.#snippets.set(source, snippet);
      return this.#bridge.call(sources.loadText(snippet.chunk, snippet.name, "scenario"), args)[0] as T;
    });
  }

  createAction(request: ActionRequest): PlannedAction {
    demandKeys(request, "id doer target item position", "an action's request");
    const { id, doer, target, item, position } = request;
    demandType(id, "string", "an action's id");
    for (const [name, entity] of Object.entries({ doer, target, item })) {
      demand(entity instanceof EntityHandle || (entity === undefined && name !== "doer"), name, "an entity", entity);
    }
    if (position !== undefined) demandPoint(position, "position");
    return this.#bridge.enter(() => {
      const { values } = this.#bridge;
      const args = [id, doer, target, item, position?.x, position?.z].map((arg) => values.toLua(arg));
      const act = this.#game.vm.call(this.#bridge.lookUp("api/driver", "create_action"), ...args)[0] as Table;
      if (!act) throw new UsageError(`there is no action "${id}". Give a key of ACTIONS, such as "PICKUP".`);
      const handle = new PlannedActionHandle(values, act);
      values.handleOf(act, () => handle);
      return handle.watch();
    });
  }

  define(...definitions: Definition[]): void {
    for (const definition of definitions) this.#mod.add(definition);
  }

  expose(value: object): LuaObject {
    demand(Object(value) === value, "what is exposed", "an object or a function", value);
    return this.#bridge.enter(() => this.#bridge.values.fromLua(exposeToLua(this.#game.vm, value)) as LuaObject);
  }

  reload(...entities: Entity[]): (Entity | undefined)[] {
    return this.#bridge.call(this.#bridge.lookUp("lab", "reload"), entities) as (Entity | undefined)[];
  }

  dispose(): void {
    if (this.#bridge.isInsideLua) throw new UsageError("a world cannot be disposed while its Lua is running.");
    this.#finalTicks = this.ticks;
    this.#bridge.isDisposed = true;
    this.#game.dispose();
  }
}

function toTicks(seconds: number): number {
  demandAmount(seconds, "seconds");
  return Math.round(seconds * TICKS_PER_SECOND);
}
