import type { Entity } from "./entity.ts";

const FACING_NONE = 8;
/** The game's FACING_ numbers, turning from the right of the screen toward its top. */
const FACINGS: Record<number, number[]> = {
  2: [0, 2],
  4: [0, 1, 2, 3],
  6: [0, 4, 5, 2, 7, 6],
  8: [0, 4, 1, 5, 2, 7, 3, 6],
};
const CAMERA_HEADING = 45;

/** Which way the art faces, as seen by a camera that has not been turned. */
export function facingOf({ faces, rotation }: Entity): number {
  const facings = FACINGS[faces];
  if (!facings) return FACING_NONE;
  const turn = Math.round(((rotation + CAMERA_HEADING + 90) / 360) * faces);
  return facings[((turn % faces) + faces) % faces] ?? FACING_NONE;
}
