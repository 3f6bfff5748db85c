import type { Entity } from "../entities/entity.ts";
import { variablesInOrder } from "../net/net-variable.ts";
import type { Simulation } from "../simulation.ts";
import { ANIMATION_INDEX, changedLooks, isSameList, type Looks } from "./aspects.ts";
import type { Changes, Place, ToClient } from "./messages.ts";
import { isInView, type Viewer } from "./view.ts";

/** What a client was last told of an entity. */
interface Told {
  tags: number[];
  looks: Looks;
  place?: Place;
  variableCount: number;
  netRevision: number;
}

/** The server's side of one client: works out what that client has yet to hear. */
export class Feed implements Viewer {
  player: Entity | undefined = undefined;
  private readonly told = new Map<Entity, Told>();
  private users = "";
  private paused = false;
  private tileRevision: number;
  private readonly tiles: Uint16Array;

  /** The client starts with the map as it is now. */
  constructor(
    private readonly sim: Simulation,
    private readonly userid: string,
  ) {
    const { width, height, tiles } = sim.map;
    this.tileRevision = tiles.revision;
    this.tiles = new Uint16Array(width * height).map((_, index) => tiles.get(index));
  }

  has(entity: Entity): boolean {
    return this.told.has(entity);
  }

  collect(): ToClient[] {
    const { entities, users, replication } = this.sim;
    this.player = entities.byGuid.get(users.byId.get(this.userid)?.guid ?? 0);
    const messages = [...this.changedTiles(), ...this.changedPause()];

    const gone = [...this.told.keys()].filter((entity) => !entity.valid || !isInView(entity, this));
    for (const entity of gone) this.told.delete(entity);
    if (gone.length > 0) messages.push({ kind: "remove", guids: gone.map(({ guid }) => guid) });

    const known = [...this.told];
    for (const entity of replication.entities) {
      if (isInView(entity, this)) this.introduce(entity, messages);
    }
    for (const [entity, told] of known) {
      const changes = changesOf(entity, told);
      if (changes) messages.push({ kind: "update", changes });
    }
    return messages.concat(this.changedUsers());
  }

  private introduce(entity: Entity, messages: ToClient[]): void {
    if (this.told.has(entity)) return;
    if (entity.parent?.networked) this.introduce(entity.parent, messages);
    const prefab = entity.prefab as string;
    // A prefab that renames itself is built on the client by another constructor.
    const pristine = entity.networked?.pristine?.prefab === prefab ? entity.networked.pristine : undefined;
    const told = {
      tags: pristine?.tags ?? [],
      looks: [...(pristine?.looks ?? [])],
      variableCount: -1,
      netRevision: -1,
    };
    this.told.set(entity, told);
    // Some of the game's prefabs add the server's components before SetPristine, so every tag must travel.
    const changes = { ...(changesOf(entity, told) as Changes), addedTags: entity.tags.names.slice() };
    messages.push({ kind: "create", prefab, changes });
  }

  private changedUsers(): ToClient[] {
    const users = [...this.sim.users.byId.values()].map((user) => {
      const player = this.sim.entities.byGuid.get(user.guid ?? 0);
      return { ...user, prefab: player?.prefab, guid: player && this.has(player) ? user.guid : undefined };
    });
    const text = JSON.stringify(users);
    if (text === this.users) return [];
    this.users = text;
    return [{ kind: "users", users }];
  }

  private changedPause(): ToClient[] {
    if (this.paused === this.sim.paused) return [];
    this.paused = this.sim.paused;
    return [{ kind: "pause", paused: this.paused }];
  }

  private changedTiles(): ToClient[] {
    const layer = this.sim.map.tiles;
    if (layer.revision === this.tileRevision) return [];
    this.tileRevision = layer.revision;
    const tiles: [number, number][] = [];
    for (let index = 0; index < this.tiles.length; index++) {
      if (layer.get(index) === this.tiles[index]) continue;
      this.tiles[index] = layer.get(index);
      tiles.push([index, this.tiles[index]]);
    }
    return [{ kind: "tiles", tiles }];
  }
}

/** Brings `told` up to date, and returns what that took. */
function changesOf(entity: Entity, told: Told): Changes | undefined {
  const tags = changedTags(entity, told);
  const variables = changedVariables(entity, told);
  const looks = changedLooks(entity, told.looks);
  const now = placeOf(entity);
  const place = isSameList(now, told.place) ? undefined : now;
  if (!tags && !variables && !looks && !place) return undefined;
  told.place = now;
  const animationTime = looks?.[ANIMATION_INDEX] && entity.animator?.time;
  return { guid: entity.guid, ...tags, ...variables, place, looks, animationTime };
}

function placeOf({ parent, platform, x, y, z, worldX, worldY, worldZ, rotation }: Entity): Place {
  if (parent?.networked) return [x, y, z, rotation, parent.guid, platform?.guid];
  return [worldX, worldY, worldZ, rotation, undefined, platform?.guid];
}

function changedTags({ tags }: Entity, told: Told): Partial<Changes> | undefined {
  const before = told.tags;
  if (isSameList(tags.ids, before)) return undefined;
  told.tags = tags.ids.slice();
  return {
    addedTags: tags.names.filter((_, index) => !before.includes(tags.ids[index])),
    removedTags: before.filter((id) => !tags.has(id)),
  };
}

function changedVariables(entity: Entity, told: Told): Partial<Changes> | undefined {
  const count = entity.netVariables?.size ?? 0;
  if (count === told.variableCount && entity.netRevision === told.netRevision) return undefined;
  const variables = variablesInOrder(entity);
  const declared = count === told.variableCount ? undefined : variables;
  const values: Changes["values"] = new Map();
  for (const [index, { revision, held }] of variables.entries()) {
    if (declared || revision > told.netRevision) values.set(index, held);
  }
  told.variableCount = count;
  told.netRevision = entity.netRevision;
  return { declared, values };
}
