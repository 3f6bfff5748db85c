import { ANIM_STATE } from "../api/anim-state.ts";
import { EFFECT_PARTS } from "../api/effects.ts";
import { defineEntityClass } from "../api/entity.ts";
import { INPUT_PROXY } from "../api/input.ts";
import { LIGHT, LIGHT_WATCHER } from "../api/light.ts";
import { GROUND_CREEP, GROUND_CREEP_ENTITY, MAP } from "../api/map.ts";
import { MINIMAP_PARTS } from "../api/minimap.ts";
import { NET } from "../api/net.ts";
import { NET_VARIABLE_CLASSES } from "../api/net-variables.ts";
import { NETWORK_PARTS } from "../api/network.ts";
import { PATHFINDER } from "../api/pathfinder.ts";
import { PHYSICS, PHYSICS_WAKER } from "../api/physics.ts";
import { PLATFORM_PARTS, PLATFORM_SERVICES } from "../api/platform.ts";
import { RENDERING_PARTS, SHADE_RENDERER } from "../api/rendering.ts";
import { SIM } from "../api/sim.ts";
import { SOUND_EMITTER } from "../api/sound.ts";
import { TILE_GROUP_MANAGER } from "../api/tile-groups.ts";
import { FOLLOWER, TRANSFORM } from "../api/transform.ts";
import { WIDGET_PARTS } from "../api/widgets.ts";
import { FILE_FUNCTIONS } from "../natives/files.ts";
import { NUMBER_FUNCTIONS } from "../natives/numbers.ts";
import { TEXT_FUNCTIONS } from "../natives/text.ts";
import { SHARD } from "../shard/shard-api.ts";
import type { EngineClass, PartClass, Service, ServiceClass } from "./engine-class.ts";
import type { Methods } from "./method.ts";

/** The engine's whole surface. What is not named here is nil in Lua. */
const PARTS: PartClass[] = [
  TRANSFORM,
  PHYSICS,
  PHYSICS_WAKER,
  ANIM_STATE,
  FOLLOWER,
  LIGHT,
  LIGHT_WATCHER,
  SOUND_EMITTER,
  MAP,
  PATHFINDER,
  GROUND_CREEP,
  GROUND_CREEP_ENTITY,
  ...NETWORK_PARTS,
  ...MINIMAP_PARTS,
  ...EFFECT_PARTS,
  ...WIDGET_PARTS,
  ...RENDERING_PARTS,
  ...PLATFORM_PARTS,
];

export const SERVICES: ServiceClass[] = [
  SIM,
  NET,
  SHARD,
  TILE_GROUP_MANAGER,
  INPUT_PROXY,
  SHADE_RENDERER,
  ...PLATFORM_SERVICES,
];

export const CLASSES: EngineClass[] = [defineEntityClass(PARTS), ...PARTS, ...SERVICES, ...NET_VARIABLE_CLASSES];

export const FUNCTIONS: Methods<Service> = {
  ...FILE_FUNCTIONS,
  ...NUMBER_FUNCTIONS,
  ...TEXT_FUNCTIONS,
};
