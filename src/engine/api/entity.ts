import { argumentError, Table, type Value } from "../../vm/index.ts";
import type { Entity } from "../entities/entity.ts";
import { Prediction } from "../replication/prediction.ts";
import type { EngineClass, PartClass } from "../surface/engine-class.ts";
import { answers, type Method, type Methods, recorded, simulated, unrecorded, unsupported } from "../surface/method.ts";
import { checkName } from "../surface/signature.ts";

export function defineEntityClass(parts: PartClass[]): EngineClass {
  const adders = Object.fromEntries(parts.map((part) => [`Add${part.name}`, adderOf(part)]));
  return { name: "Entity", tableGlobal: "Entity", methods: { ...adders, ...METHODS } };
}

function adderOf({ name, attach }: PartClass): Method<Entity> {
  return simulated("", (entity) => {
    const { sim, parts } = entity;
    const metatable = sim.metatables.get(name);
    let part = parts.find((attached) => attached.metatable === metatable);
    if (!part) {
      part = sim.wrap(name, attach(entity));
      parts.push(part);
    }
    sim.scripts.instance(entity.guid)?.setField(name, part);
    return part;
  });
}

/** Whether some tag among the arguments is present (`wanted` true) or absent. */
function someTagIs(wanted: boolean, entity: Entity, tags: Value[]): boolean {
  const list = tags[0] instanceof Table ? tags[0].toArray() : tags;
  for (let index = 0; index < list.length; index++) {
    if (entity.tags.has(entity.sim.ids.of(checkName(list[index], index + 2))) === wanted) return true;
  }
  return false;
}

function instanceOf(entity: Entity | undefined): Value {
  return entity?.sim.scripts.instance(entity.guid);
}

function setCanSleep(entity: Entity, canSleep: boolean): void {
  entity.canSleep = canSleep;
  if (entity.settled) entity.sim.sleep.review(entity);
}

const METHODS: Methods<Entity> = {
  GetGUID: simulated("", (entity) => entity.guid),
  IsValid: simulated("", (entity) => entity.valid),
  Retire: simulated("", (entity) => entity.sim.entities.retire(entity)),
  GetName: simulated("", (entity) => entity.name),
  SetName: simulated("S", (entity, name) => {
    entity.name = name ?? "";
  }),
  GetPrefabName: simulated("", (entity) => entity.prefab),
  SetPrefabName: simulated("s", (entity, prefab) => {
    entity.prefab = prefab;
  }),
  GetDebugString: simulated("", ({ guid, name, prefab, tags, animator }) => {
    const animation = animator ? `AnimState: bank: ${animator.bank} anim: ${animator.animation ?? ""}\n` : "";
    return `GUID:${guid} Name: ${name} Tags: ${tags.names.join(" ")} \nPrefab: ${prefab ?? ""}\n${animation}`;
  }),

  AddTag: simulated("h", (entity, tag) => entity.addTag(tag)),
  RemoveTag: simulated("h", (entity, tag) => entity.tags.remove(entity.sim.ids.of(tag))),
  HasTag: simulated("h", (entity, tag) => entity.tags.has(entity.sim.ids.of(tag))),
  HasAllTags: simulated("*", (entity, ...tags) => !someTagIs(false, entity, tags)),
  HasAnyTag: simulated("*", (entity, ...tags) => someTagIs(true, entity, tags)),

  GetParent: simulated("", (entity) => instanceOf(entity.parent)),
  SetParent: simulated("E", (entity, parent) => {
    if (parent?.descendsFrom(entity)) throw argumentError(2, "an entity cannot be its own ancestor");
    if (entity.valid) entity.setParent(parent);
  }),
  GetPlatform: simulated("", (entity) => instanceOf(entity.platform)),
  SetPlatform: simulated("E", (entity, platform) => {
    if (entity.valid) entity.ride(platform, entity.anchor);
  }),
  LocalToWorldSpace: simulated("nnn", (entity, x, y, z) => entity.localToWorld(x, y, z)),
  LocalToWorldSpaceIncParent: simulated("nnn", (entity, x, y, z) => entity.localToWorld(x, y, z)),
  WorldToLocalSpace: simulated("nnn", (entity, x, y, z) => entity.worldToLocal(x, y, z)),

  IsVisible: simulated("", (entity) => entity.visible),
  Show: simulated("", (entity) => {
    entity.shown = true;
  }),
  Hide: simulated("", (entity) => {
    entity.shown = false;
  }),
  IsInLimbo: simulated("", (entity) => entity.inLimbo),
  SetInLimbo: simulated("b", (entity, inLimbo) => {
    entity.inLimbo = inLimbo;
  }),

  IsAwake: simulated("", (entity) => entity.sim.sleep.isAwake(entity)),
  SetCanSleep: simulated("b", setCanSleep),
  AddServerNonSleepable: simulated("", (entity) => setCanSleep(entity, false)),
  FlushLocalDirtyNetVars: simulated("", (entity) => entity.sim.dirtyEvents.flushEntity(entity)),

  ...recorded({ MoveToBack: "", MoveToFront: "", SetAABB: "nn", SetClickable: "b", SetSelected: "b" }),
  ...unrecorded({ AddClientSleepable: "", CallPrefabConstructionComplete: "" }),
  SetPristine: simulated("", (entity) => entity.sim.replication.setPristine(entity)),

  EnableMovementPrediction: simulated("b", (entity, enabled) => {
    entity.prediction?.flatten();
    entity.prediction = enabled ? new Prediction(entity) : undefined;
  }),
  CanPredictMovement: simulated("", ({ prediction }) => prediction !== undefined),
  SetIsPredictingMovement: simulated("b", ({ prediction }, isActive) => {
    if (prediction) prediction.isActive = isActive;
  }),
  ClearMovementPrediction: simulated("", ({ prediction }) => prediction?.flatten()),
  FlattenMovementPrediction: simulated("", ({ prediction }) => {
    prediction?.flatten();
    return prediction !== undefined;
  }),
  ...unsupported("AddMapGenSim GetAnimStateData GetHistoryData"),
  FrustumCheck: answers(true),
  FrustumCheckWithAABB: answers(true, "nn"),
};
