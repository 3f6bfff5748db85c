import type { Entity } from "../entities/entity.ts";
import { SLEEP_RADIUS, WAKE_RADIUS } from "../entities/sleep.ts";

/** Who is looking: a client's player, if it has one, and what it has been sent. */
export interface Viewer {
  player: Entity | undefined;
  has(entity: Entity): boolean;
}

/** Whether a networked entity belongs on a client. A child is there only with its parent. */
export function isInView(entity: Entity, viewer: Viewer): boolean {
  const target = entity.networked?.target;
  if (entity.prefab === undefined || (target && target !== viewer.player)) return false;
  if (entity.parent?.networked) return isInView(entity.parent, viewer);
  if (entity === viewer.player) return true;
  if (entity.heldAwake === false) return false;
  if (!entity.canSleep || entity.slot === 0 || entity.parent?.slot === 0) return true;
  if (!viewer.player) return false;
  const distance = (viewer.player.worldX - entity.worldX) ** 2 + (viewer.player.worldZ - entity.worldZ) ** 2;
  return distance <= WAKE_RADIUS ** 2 || (distance <= SLEEP_RADIUS ** 2 && viewer.has(entity));
}
