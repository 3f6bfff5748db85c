import type { World } from "../world.ts";

export const SHARD_MODULE = "dstlab/shard";

/** Each shard lists the users of the whole cluster, and the master counts those who are elsewhere. */
export class Roster {
  private known = "";
  private guests: [World, string][] = [];

  /** Takes the shards, the master first. */
  share(shards: World[]): void {
    const players = shards.flatMap((world) => {
      const { users, entities } = world.engine.view;
      return [...users.players].map(([guid, user]) => ({ world, ...user, prefab: entities.byGuid.get(guid)?.prefab }));
    });
    const state = players.map(({ world, userid, prefab, flags }) => [world.shardName.id, userid, prefab, flags]).join();
    if (state === this.known) return;
    this.known = state;
    for (const [{ engine }, userid] of this.guests.splice(0)) {
      if (engine.view.users.byId.get(userid)?.guid === undefined && !this.isArriving(shards, userid))
        engine.disconnect(userid);
    }
    for (const { world: home, ...user } of players) {
      for (const world of shards.filter((other) => other !== home)) {
        world.engine.connect(user);
        this.guests.push([world, user.userid]);
      }
    }
    const [master] = shards;
    master.engine.view.shard.secondaryPlayers = players.flatMap(({ world, flags }) => (world === master ? [] : flags));
    master.invoke(SHARD_MODULE, "tell_world", "master_secondaryplayerschanged");
  }

  /** For shards that have restarted. */
  forget(): void {
    this.known = "";
    this.guests = [];
  }

  private isArriving([master]: World[], userid: string): boolean {
    const client = master.clients.find(userid);
    return client?.isConnected === true && client.player === undefined;
  }
}
