import type { Entity } from "../entities/entity.ts";
import type { User } from "../net/users.ts";
import type { Simulation } from "../simulation.ts";
import { ANIMATION_INDEX, writeLooks } from "./aspects.ts";
import { type Call, type Changes, entityOf, type Place, type ToClient } from "./messages.ts";
import { VariableReader } from "./variable-reader.ts";

interface Copy {
  entity: Entity;
  variables: VariableReader;
  place?: Place;
}

/** A client's copies of the server's entities. */
export class Mirror {
  /** By the server's GUID. */
  private readonly copies = new Map<number, Copy>();

  constructor(private readonly sim: Simulation) {}

  /** The client's entity for one of the server's. */
  find(serverGuid: number | undefined): Entity | undefined {
    const entity = this.copies.get(serverGuid ?? 0)?.entity;
    return entity?.valid ? entity : undefined;
  }

  apply(message: Exclude<ToClient, Call>): void {
    const { sim } = this;
    if (message.kind === "create") this.create(message.prefab, message.changes);
    else if (message.kind === "update") this.update(message.changes);
    else if (message.kind === "remove") this.remove(message.guids);
    else if (message.kind === "users") this.setUsers(message.users);
    else if (message.kind === "tiles") for (const [index, tile] of message.tiles) sim.map.tiles.set(index, tile);
    else {
      sim.paused = message.paused;
      sim.scripts.call("OnServerPauseDirty", message.paused, false, false, "");
    }
  }

  /** Ends a tick's messages. */
  settle(): void {
    for (const { entity, variables, place } of this.copies.values()) {
      if (!entity.valid) continue;
      const fault = variables.review();
      if (fault) this.sim.host.fault(fault);
      const animation = entity.prediction?.update();
      if (animation) showLooks(entity, animation);
      // A boat that moved after its rider has carried it too far.
      if (entity.platform && place && !entity.prediction) entity.teleport(place[0], place[1], place[2]);
    }
  }

  /** Reports the differences that have not lasted long enough for it yet. For when the client has crashed. */
  reportMismatches(): void {
    for (const { variables } of this.copies.values()) {
      const fault = variables.mismatch();
      if (fault) this.sim.host.fault(fault);
    }
  }

  private create(prefab: string, changes: Changes): void {
    const { sim } = this;
    const entity = sim.entities.byGuid.get(sim.spawnPrefab(prefab));
    if (entity) {
      const copy = { entity, variables: new VariableReader(entity) };
      entity.serverGuid = changes.guid;
      this.copies.set(changes.guid, copy);
      this.show(copy, changes);
      sim.scripts.call("ReplicateEntity", entity.guid);
      copy.variables.receive(changes);
    } else if (sim.scripts.table("Prefabs")?.get(prefab) === undefined) {
      sim.host.fault({
        kind: "prefab-missing-on-client",
        severity: "warning",
        message: `the server has a networked ${prefab}, and a client has no such prefab to build it from`,
        fix: "Set all_clients_require_mod = true in modinfo.lua, and list the prefab's file whatever TheNet:GetIsServer() says.",
        stack: [],
      });
    }
  }

  private update(changes: Changes): void {
    const copy = this.copies.get(changes.guid);
    if (!copy?.entity.valid) return;
    this.show(copy, changes);
    copy.variables.receive(changes);
  }

  private show(copy: Copy, changes: Changes): void {
    const { entity } = copy;
    const { place, looks } = changes;
    for (const id of changes.removedTags ?? []) entity.tags.remove(id);
    for (const tag of changes.addedTags ?? []) entity.tags.add(this.sim.ids.of(tag), tag);
    if (place) this.move(copy, place);
    if (looks?.[ANIMATION_INDEX] && entity.prediction) {
      entity.prediction.holdAnimation({ ...changes, looks: looks.slice(0, ANIMATION_INDEX + 1) });
      writeLooks(entity, looks.with(ANIMATION_INDEX, undefined));
    } else {
      showLooks(entity, changes);
    }
  }

  private move(copy: Copy, place: Place): void {
    const { entity } = copy;
    const [x, y, z, rotation, parent, platform] = place;
    // The scripts may give a copy a parent of their own, which stands until the server's changes.
    if (parent !== copy.place?.[4]) entity.setParent(this.find(parent));
    if (platform !== copy.place?.[5]) entity.ride(this.find(platform), entity.anchor);
    copy.place = place;
    entity.prediction?.holdPlace(place);
    if (entity.prediction) return;
    entity.teleport(x, y, z);
    entity.setRotation(rotation);
  }

  private remove(guids: number[]): void {
    const leaving = new Set(guids.flatMap((guid) => this.find(guid) ?? []));
    for (const entity of leaving) {
      for (const child of [...(entity.children ?? [])]) {
        if (child.serverGuid !== undefined && !leaving.has(child)) child.setParent(undefined);
      }
    }
    const { scripts, vm } = this.sim;
    for (const entity of leaving) if (entity.valid) scripts.call("RemoveEntity", entity.guid);
    if (entityOf(vm.globals.get("ThePlayer"))?.valid === false) vm.globals.set("ThePlayer", undefined);
    for (const guid of guids) this.copies.delete(guid);
  }

  private setUsers(list: User[]): void {
    const { users, scripts, vm } = this.sim;
    const newlyOwned: User[] = [];
    for (const userid of [...users.byId.keys()])
      if (!list.some((user) => user.userid === userid)) users.disconnect(userid);
    for (const user of list) {
      const guid = this.find(user.guid)?.guid;
      if (guid !== undefined && users.byId.get(user.userid)?.guid !== guid) newlyOwned.push({ ...user, guid });
      users.connect(user, guid);
    }
    for (const { userid, guid = 0 } of newlyOwned) {
      if (userid === users.localId) vm.globals.set("ThePlayer", scripts.instance(guid));
      scripts.pushEvent(guid, "setowner");
    }
  }
}

function showLooks(entity: Entity, { looks = [], animationTime }: Changes): void {
  writeLooks(entity, looks);
  if (animationTime) entity.animator?.seek(animationTime);
}
