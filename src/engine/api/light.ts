import { NONE } from "../../vm/index.ts";
import { type Entity, RADIANS_PER_DEGREE } from "../entities/entity.ts";
import { LightSource } from "../light/light-source.ts";
import { LightWatcher } from "../light/lighting.ts";
import { definePart } from "../surface/engine-class.ts";
import { type Method, observed, recalls, remembers, simulated, unrecorded } from "../surface/method.ts";
import { TICK_TIME } from "../time.ts";

function attachLight(entity: Entity): LightSource {
  entity.light = new LightSource(entity);
  return entity.light;
}

function sets(property: "radius" | "intensity" | "falloff"): Method<LightSource> {
  return simulated("n", (light, value) => {
    light[property] = value;
    light.sim.lighting.noteChange(light);
  });
}

export const LIGHT = definePart<LightSource>("Light", attachLight, {
  Enable: observed("b", (light, enabled) => {
    light.enabled = enabled;
  }),
  IsEnabled: simulated("", (light) => light.enabled),
  SetRadius: sets("radius"),
  GetRadius: simulated("", (light) => light.radius),
  SetIntensity: sets("intensity"),
  GetIntensity: simulated("", (light) => light.intensity),
  SetFalloff: sets("falloff"),
  GetFalloff: simulated("", (light) => light.falloff),
  SetColour: simulated("nnn", (light, red, green, blue) => {
    light.colour = [red, green, blue];
  }),
  GetColour: simulated("", (light) => [...light.colour]),
  GetCalculatedRadius: simulated("", (light) => light.reach),
  SetDisableOnSceneRemoval: remembers("disable on removal", "b"),
  GetDisableOnSceneRemoval: recalls("disable on removal", true),
  ...unrecorded({ EnableClientModulation: "b" }),
});

function attachWatcher(entity: Entity): LightWatcher {
  entity.lightWatcher = new LightWatcher(entity);
  entity.lightWatcher.syncPresence();
  return entity.lightWatcher;
}

function secondsSinceChange(watcher: LightWatcher): number {
  return (watcher.sim.tick - watcher.changedAt) * TICK_TIME;
}

export const LIGHT_WATCHER = definePart<LightWatcher>("LightWatcher", attachWatcher, {
  IsInLight: simulated("", (watcher) => watcher.inLight),
  GetLightValue: simulated("", (watcher) => watcher.value),
  GetTimeInLight: simulated("", (watcher) => (watcher.inLight ? secondsSinceChange(watcher) : 0)),
  GetTimeInDark: simulated("", (watcher) => (watcher.inLight ? 0 : secondsSinceChange(watcher))),
  GetLightAngle: simulated("", ({ entity, sim }) => {
    const source = sim.lighting.brightestAt(entity.worldX, entity.worldZ);
    return source
      ? Math.atan2(entity.worldZ - source.worldZ, source.worldX - entity.worldX) / RADIANS_PER_DEGREE
      : NONE;
  }),
  SetLightThresh: simulated("n", (watcher, threshold) => {
    watcher.lightThreshold = threshold;
  }),
  SetDarkThresh: simulated("n", (watcher, threshold) => {
    watcher.darkThreshold = threshold;
  }),
  // The game may stop adding lights up at this level. Here the sum is always whole.
  ...unrecorded({ SetMinLightThresh: "n" }),
});
