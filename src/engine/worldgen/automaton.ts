import type { Random } from "../random.ts";
import type { Ground } from "./ground.ts";

/** The scripts read the tiles 2 to 5 as four layers, from the seeds outwards, and then paint their own. */
const FIRST_LAYER = 2;
const LAYERS = 4;
const CHANCE_TO_SPREAD = 0.6;

/** Grows ragged rings from the seeds over a cell. What the growth does not reach is the last layer. */
export function growRings(ground: Ground, spots: number[], seeds: number[], iterations: number, random: Random): void {
  const inside = new Set(spots);
  const ages = new Map(seeds.map((spot) => [spot, 0]));
  for (let age = 1; age < iterations; age++) {
    for (const next of [...ages.keys()].flatMap((spot) => ground.neighbours(spot))) {
      if (inside.has(next) && !ages.has(next) && random.next() < CHANCE_TO_SPREAD) ages.set(next, age);
    }
  }
  for (const spot of spots) {
    const age = ages.get(spot);
    const layer = age === undefined ? LAYERS - 1 : Math.floor((age * (LAYERS - 1)) / Math.max(iterations, 1));
    ground.tiles[spot] = FIRST_LAYER + layer;
  }
}
