import type { Table, Value, Vm } from "../vm/index.ts";
import type { Entity } from "./entities/entity.ts";
import type { Client, EngineHost, EngineOptions } from "./host.ts";
import type { MapState } from "./map/tile-map.ts";
import type { PresentationCall } from "./presentation-log.ts";
import { Link } from "./replication/link.ts";
import { Simulation } from "./simulation.ts";
import { installSurface } from "./surface/install.ts";
import { TICKS_PER_SECOND } from "./time.ts";

export type EngineView = Readonly<Pick<Simulation, "entities" | "map" | "tileGroups" | "shard" | "users">>;

export interface EntityInfo {
  guid: number;
  prefab: string | undefined;
  /** False for widgets and other entities without a Transform. */
  placed: boolean;
  x: number;
  y: number;
  z: number;
  rotation: number;
  radius: number;
  parent: number | undefined;
  awake: boolean;
  visible: boolean;
  inLimbo: boolean;
  animation: string | undefined;
  tags: string[];
}

/** The game's engine, under whichever script library the host loads into the VM. Its strings are Lua's bytes. */
export class Engine {
  private readonly sim: Simulation;

  /** Installs every engine global (TheSim, TheNet, Entity, net_bool, kleiloadlua, PLATFORM, ...) into the VM. */
  constructor(vm: Vm, host: EngineHost, options: EngineOptions = {}) {
    this.sim = new Simulation(vm, host, options);
    installSurface(this.sim);
  }

  get ticks(): number {
    return this.sim.tick;
  }

  /** The live state, for observers that look at every tick. */
  get view(): EngineView {
    return this.sim;
  }

  /** The persistent strings, by file name as Lua gives it. */
  get storage(): Map<string, string> {
    return this.sim.storage;
  }

  /** One thirtieth of a second. Resets the VM's budget. A LuaError passes through, and the next tick still works. */
  tick(): void {
    this.sim.vm.resetBudget();
    this.sim.advance();
  }

  /** Tells new entities now, not at the next tick, whether they are awake (OnEntityWake or OnEntitySleep). */
  settle(): void {
    this.sim.sleep.settle();
  }

  /** Wakes an entity now, and holds it awake until `release`. */
  wake(guid: number): void {
    this.hold(guid, true);
  }

  /** Puts an entity to sleep now, and holds it asleep until `release`. */
  sleep(guid: number): void {
    this.hold(guid, false);
  }

  release(guid: number): void {
    this.hold(guid, undefined);
  }

  setSleepByDistance(enabled: boolean): void {
    this.sim.sleep.setByDistance(enabled);
  }

  /** Sets every tile that the rectangle touches (world units) to a WORLD_TILES number. */
  setTerrain(x1: number, z1: number, x2: number, z2: number, tile: number): void {
    const { map } = this.sim;
    map.forEachTile(x1, z1, x2, z2, (column, row) => map.setTile(column, row, tile));
  }

  tileAt(x: number, z: number): number {
    return this.sim.map.tileAt(x, z);
  }

  saveMap(): MapState {
    return this.sim.map.save();
  }

  /** Throws a RangeError, and changes nothing, if the state is damaged or of another version. */
  restoreMap(state: MapState): void {
    this.sim.map.restore(state);
  }

  /** Connects a user. With a guid, that entity becomes their player, and hears "setowner". */
  connect(client: Client, guid?: number): void {
    this.sim.users.connect(client, guid);
    if (guid !== undefined) this.sim.scripts.pushEvent(guid, "setowner");
  }

  /** Makes this client's engine one of a server's clients, as a user who is connected there. */
  linkTo(server: Engine, userid: string, delay: number): Link {
    return new Link(server.sim, this.sim, userid, delay);
  }

  /** The Lua table of the entity that a user plays. */
  playerOf(userid: string): Table | undefined {
    return this.sim.scripts.instance(this.sim.users.byId.get(userid)?.guid ?? 0);
  }

  /** Gives a connected user an entity to play, which hears "setowner". */
  givePlayer(userid: string, guid: number): void {
    const user = this.sim.users.byId.get(userid);
    if (user) this.connect(user, guid);
  }

  disconnect(userid: string): void {
    this.sim.users.disconnect(userid);
  }

  /** Whom TheNet:GetUserID() names, who sends the RPCs to the server, and who gets those for a client. */
  setLocalUser(userid: string | undefined): void {
    this.sim.users.localId = userid;
  }

  /** What TheSim:GetDigitalControl and GetAnalogControl report. */
  setControl(control: number, value: number): void {
    this.sim.input.controls.set(control, value);
  }

  /** What TheSim:IsKeyDown and GetMouseButtonState report. */
  setKey(key: number, down: boolean): void {
    if (down) this.sim.input.keys.add(key);
    else this.sim.input.keys.delete(key);
  }

  /** Puts the mouse over a point on the ground, and over an entity. */
  setPointer(x: number, z: number, guid?: number): void {
    Object.assign(this.sim.input, { pointerX: x, pointerZ: z, pointerGuid: guid });
  }

  /** Gives an animation a length in ticks, as an anim zip would. */
  defineAnimation(bank: string, name: string, frames: number): void {
    if (!(frames >= 1)) throw new RangeError(`animation ${name} of bank ${bank} needs at least 1 frame, not ${frames}`);
    const { animations, ids } = this.sim;
    animations.define({ bank: ids.of(bank), name: ids.of(name), frames, frameRate: TICKS_PER_SECOND }, true);
  }

  /** The living entities, oldest first. */
  entities(): EntityInfo[] {
    return Array.from(this.sim.entities.byGuid.values(), describeEntity);
  }

  entity(guid: number): EntityInfo | undefined {
    const entity = this.sim.entities.byGuid.get(guid);
    return entity && describeEntity(entity);
  }

  /** The latest presentation calls, oldest first. */
  presentationCalls(): PresentationCall[] {
    return this.sim.presentation.list();
  }

  clearPresentationCalls(): void {
    this.sim.presentation.clear();
  }

  /** Calls a global Lua function if it is defined. */
  callGlobal(name: string, ...args: Value[]): Value[] {
    return this.sim.scripts.call(name, ...args);
  }

  private hold(guid: number, awake: boolean | undefined): void {
    const entity = this.sim.entities.byGuid.get(guid);
    if (entity) this.sim.sleep.hold(entity, awake);
  }
}

function describeEntity(entity: Entity): EntityInfo {
  const { guid, prefab, rotation, awake, visible, inLimbo, body, animator } = entity;
  return {
    guid,
    prefab,
    placed: entity.slot !== 0,
    x: entity.worldX,
    y: entity.worldY,
    z: entity.worldZ,
    rotation,
    radius: body?.radius ?? 0,
    parent: entity.parent?.guid,
    awake,
    visible,
    inLimbo,
    animation: animator?.animation?.toString(),
    tags: entity.tags.names.map(String),
  };
}
