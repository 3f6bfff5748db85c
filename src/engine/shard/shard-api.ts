import { Part } from "../entities/part.ts";
import { definePart, definePlainPart, defineService } from "../surface/engine-class.ts";
import { simulated, unrecorded } from "../surface/method.ts";

export const SHARD = defineService("TheShard", "ShardProxy", {
  GetShardId: simulated("", ({ sim }) => (sim.replication.server?.server ?? sim).shard.id),
  IsMaster: simulated("", ({ sim }) => sim.replication.role === "server" && !sim.shard.isSecondary),
  IsSecondary: simulated("", ({ sim }) => sim.shard.isSecondary),
  IsPlayer: simulated("", ({ sim }) => sim.replication.role === "client"),
  GetDefaultShardEnabled: simulated("", ({ sim: { shard } }) => shard.isLinked || shard.isSecondary),
  IsMigrating: simulated("s", ({ sim }, userid) => sim.shard.departures.has(userid)),
  GetSecondaryShardPlayerCounts: simulated("N", ({ sim: { shard } }, flag) => [
    shard.secondaryPlayers.length,
    shard.secondaryPlayers.filter((flags) => flags & (flag ?? 0)).length,
  ]),
  StartMigration: simulated("ss", ({ sim }, userid, shard) => {
    sim.shard.departures.set(userid, shard);
  }),
  ...unrecorded({ SetSecondaryLoading: "b" }),
});

export const SHARD_PARTS = [
  definePart(
    "ShardNetwork",
    (entity) => {
      entity.sim.shard.network = entity;
      return new Part(entity);
    },
    {},
  ),
  definePlainPart("ShardClient", {}),
];
