/** The table of Ken Perlin's "Improving Noise" (2002). */
const PERMUTATION = [
  151, 160, 137, 91, 90, 15, 131, 13, 201, 95, 96, 53, 194, 233, 7, 225, 140, 36, 103, 30, 69, 142, 8, 99, 37, 240, 21,
  10, 23, 190, 6, 148, 247, 120, 234, 75, 0, 26, 197, 62, 94, 252, 219, 203, 117, 35, 11, 32, 57, 177, 33, 88, 237, 149,
  56, 87, 174, 20, 125, 136, 171, 168, 68, 175, 74, 165, 71, 134, 139, 48, 27, 166, 77, 146, 158, 231, 83, 111, 229,
  122, 60, 211, 133, 230, 220, 105, 92, 41, 55, 46, 245, 40, 244, 102, 143, 54, 65, 25, 63, 161, 1, 216, 80, 73, 209,
  76, 132, 187, 208, 89, 18, 169, 200, 196, 135, 130, 116, 188, 159, 86, 164, 100, 109, 198, 173, 186, 3, 64, 52, 217,
  226, 250, 124, 123, 5, 202, 38, 147, 118, 126, 255, 82, 85, 212, 207, 206, 59, 227, 47, 16, 58, 17, 182, 189, 28, 42,
  223, 183, 170, 213, 119, 248, 152, 2, 44, 154, 163, 70, 221, 153, 101, 155, 167, 43, 172, 9, 129, 22, 39, 253, 19, 98,
  108, 110, 79, 113, 224, 232, 178, 185, 112, 104, 218, 246, 97, 228, 251, 34, 242, 193, 238, 210, 144, 12, 191, 179,
  162, 241, 81, 51, 145, 235, 249, 14, 239, 107, 49, 192, 214, 31, 181, 199, 106, 157, 184, 84, 204, 176, 115, 121, 50,
  45, 127, 4, 150, 254, 138, 236, 205, 93, 222, 114, 67, 29, 24, 72, 243, 141, 128, 195, 78, 66, 215, 61, 156, 180,
];

/** Perlin's improved noise, from 0 to 1. The temperatures in real servers' saves fit it. */
export function perlin(x: number, y: number, z: number): number {
  let sum = 0;
  // The ocean asks a million times with a whole z, where the far corners weigh nothing.
  for (let corner = 0, corners = Number.isInteger(z) ? 4 : 8; corner < corners; corner++) {
    const cornerX = Math.floor(x) + (corner & 1);
    const cornerY = Math.floor(y) + ((corner >> 1) & 1);
    const cornerZ = Math.floor(z) + (corner >> 2);
    const dx = x - cornerX;
    const dy = y - cornerY;
    const dz = z - cornerZ;
    const seed = permute(permute(permute(cornerX) + cornerY) + cornerZ);
    sum += weight(dx) * weight(dy) * weight(dz) * slope(seed & 15, dx, dy, dz);
  }
  return Math.min(Math.max(0.5 + sum / 2, 0), 1);
}

function permute(index: number): number {
  return PERMUTATION[index & 255];
}

function weight(offset: number): number {
  const nearness = 1 - Math.abs(offset);
  return nearness * nearness * nearness * (nearness * (nearness * 6 - 15) + 10);
}

/** The rise along one of the twelve directions to the edges of a cube. Four of them come twice. */
function slope(direction: number, dx: number, dy: number, dz: number): number {
  const first = direction < 8 ? dx : dy;
  const second = direction < 4 ? dy : direction === 12 || direction === 14 ? dx : dz;
  return (direction & 1 ? -first : first) + (direction & 2 ? -second : second);
}
