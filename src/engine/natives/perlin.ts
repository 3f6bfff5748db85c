import { scramble } from "../random.ts";

/** Gradient noise from 0 to 1, which is 0.5 at whole coordinates. It has the game's character, not its values. */
export function perlin(x: number, y: number, z: number): number {
  let sum = 0;
  for (let corner = 0; corner < 8; corner++) {
    const cornerX = Math.floor(x) + (corner & 1);
    const cornerY = Math.floor(y) + ((corner >> 1) & 1);
    const cornerZ = Math.floor(z) + (corner >> 2);
    const dx = x - cornerX;
    const dy = y - cornerY;
    const dz = z - cornerZ;
    const seed = scramble(cornerX + scramble(cornerY + scramble(cornerZ + 1)));
    sum += weight(dx) * weight(dy) * weight(dz) * slope(seed, dx, dy, dz);
  }
  return Math.min(Math.max(0.5 + sum / 2, 0), 1);
}

function weight(offset: number): number {
  const nearness = 1 - Math.abs(offset);
  return nearness ** 3 * (nearness * (nearness * 6 - 15) + 10);
}

/** The rise along one of the twelve directions to the edges of a cube. */
function slope(seed: number, dx: number, dy: number, dz: number): number {
  const plane = (seed >>> 2) % 3;
  const first = plane === 0 ? dy : dx;
  const second = plane === 2 ? dy : dz;
  return (seed & 1 ? first : -first) + (seed & 2 ? second : -second);
}
