import type { Entity } from "../entities/entity.ts";
import { Part } from "../entities/part.ts";
import type { User } from "../net/users.ts";
import { entityOf } from "../replication/messages.ts";
import { SHARD_PARTS } from "../shard/shard-api.ts";
import { definePart } from "../surface/engine-class.ts";
import { answers, recall, recalls, recorded, remember, remembers, simulated } from "../surface/method.ts";
import { white } from "./lua-values.ts";

function ownerOf({ sim, guid }: Part): User | undefined {
  return sim.users.players.get(guid);
}

function attachNetwork(entity: Entity): Part {
  entity.sim.replication.add(entity);
  return new Part(entity);
}

const NETWORK = definePart<Part>("Network", attachNetwork, {
  GetNetworkID: simulated("", ({ entity }) => entity.serverGuid ?? entity.guid),
  GetUserID: simulated("", (part) => ownerOf(part)?.userid ?? ""),
  GetClientName: simulated("", (part) => ownerOf(part)?.name ?? ""),
  IsServerAdmin: simulated("", (part) => ownerOf(part)?.admin ?? false),
  GetUserFlags: simulated("", (part) => ownerOf(part)?.flags ?? 0),
  AddUserFlag: simulated("n", (part, flag) => {
    const user = ownerOf(part);
    if (user) user.flags |= flag;
  }),
  RemoveUserFlag: simulated("n", (part, flag) => {
    const user = ownerOf(part);
    if (user) user.flags &= ~flag;
  }),
  GetPlayerAge: simulated("", (part) => recall(part, "age")[0] ?? ownerOf(part)?.age ?? 0),
  SetPlayerAge: simulated("n", (part, days) => {
    remember(part, "age", [days]);
    const user = ownerOf(part);
    if (user) user.age = days;
  }),
  GetPlayerColour: answers(white),
  SetConsecutiveMatch: remembers("consecutive match", "b"),
  IsConsecutiveMatch: recalls("consecutive match", false),
  IsPlayingWithFriends: answers(false),
  IsBorrowed: answers(false),
  ...recorded({ SetPlayerEquip: "nh", SetPlayerSkillSelection: "a", SetPlayerSkin: "*" }),
  SetClassifiedTarget: simulated("T", ({ entity: { networked } }, target) => {
    if (networked) networked.target = entityOf(target);
  }),
});

export const NETWORK_PARTS = [NETWORK, ...SHARD_PARTS];
