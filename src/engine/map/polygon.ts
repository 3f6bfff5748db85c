export type Polygon = [x: number, z: number][];

export function polygonContains(polygon: Polygon, x: number, z: number): boolean {
  let inside = false;
  for (let index = 0; index < polygon.length; index++) {
    const [x1, z1] = polygon[index];
    const [x2, z2] = polygon[(index + 1) % polygon.length];
    if (z1 > z !== z2 > z && x < x1 + ((x2 - x1) * (z - z1)) / (z2 - z1)) inside = !inside;
  }
  return inside;
}

export function polygonBounds(polygon: Polygon): [left: number, top: number, right: number, bottom: number] {
  const xs = polygon.map(([x]) => x);
  const zs = polygon.map(([, z]) => z);
  return [Math.min(...xs), Math.min(...zs), Math.max(...xs), Math.max(...zs)];
}
