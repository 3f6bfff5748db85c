import { NONE } from "../../vm/index.ts";
import type { Entity } from "../entities/entity.ts";
import { facingOf } from "../entities/facing.ts";
import { definePart, definePlainPart } from "../surface/engine-class.ts";
import {
  type Method,
  observed,
  presents,
  recorded,
  reports,
  simulated,
  unrecorded,
  unsupported,
} from "../surface/method.ts";

function faces(count: number): Method<Entity> {
  return presents("", (entity) => {
    entity.faces = count;
  });
}

function attachTransform(entity: Entity): Entity {
  entity.addTransform();
  return entity;
}

export const TRANSFORM = definePart<Entity>("Transform", attachTransform, {
  GetWorldPosition: simulated("", (entity) => [entity.worldX, entity.worldY, entity.worldZ]),
  GetLocalPosition: simulated("", (entity) => [entity.x, entity.y, entity.z]),
  SetPosition: simulated("nnn", (entity, x, y, z) => entity.teleport(x, y, z)),
  OffsetPosition: simulated("nnn", (entity, x, y, z) => entity.teleport(entity.x + x, entity.y + y, entity.z + z)),
  GetRotation: simulated("", (entity) => entity.rotation),
  SetRotation: simulated("n", (entity, degrees) => entity.setRotation(degrees)),
  LoadRotation: simulated("n", (entity, degrees) => entity.setRotation(degrees)),
  GetScale: simulated("", (entity) => [entity.scaleX, entity.scaleY, entity.scaleZ]),
  SetScale: simulated("nnn", (entity, x, y, z) => entity.setScale(x, y, z)),
  SetFromProxy: simulated("n", (entity, guid) => {
    const proxy = entity.sim.entities.byGuid.get(guid);
    if (!proxy) return;
    entity.faces = proxy.faces;
    entity.setRotation(proxy.rotation);
    entity.setScale(proxy.scaleX, proxy.scaleY, proxy.scaleZ);
    entity.teleport(proxy.worldX, proxy.worldY, proxy.worldZ);
  }),
  GetFacing: reports("", facingOf),
  GetFacingRotation: reports("", (entity) => entity.rotation),
  ...unsupported("GetHistoryData"),
  SetNoFaced: faces(0),
  SetTwoFaced: faces(2),
  SetFourFaced: faces(4),
  SetSixFaced: faces(6),
  SetEightFaced: faces(8),
  GetPredictionPosition: reports("", (entity) =>
    entity.prediction ? [entity.worldX, entity.worldY, entity.worldZ] : NONE,
  ),
  ...unrecorded({
    ClearPredictedFacingModel: "",
    ClearTransformationHistory: "",
    SetInterpolateRotation: "b",
    SetIsOnPlatform: "b",
    SetPredictedEightFaced: "",
    SetPredictedFourFaced: "",
    SetPredictedNoFaced: "",
    SetPredictedSixFaced: "",
    SetPredictedTwoFaced: "",
    UpdateTransform: "",
  }),
});

export const FOLLOWER = definePlainPart("Follower", {
  // Where a symbol is drawn is not known here, so the follower keeps to the entity itself.
  FollowSymbol: observed("nHNNN", ({ entity, sim }, guid) => {
    if (entity.valid) entity.pinTo(sim.entities.byGuid.get(guid));
  }),
  StopFollowing: observed("", ({ entity }) => entity.pinTo(undefined)),
  ...recorded({ SetOffset: "nnn" }),
});
