export type Waypoint = [x: number, z: number];

/** Says whether the square from (x, z) to (x + 1, z + 1) can be entered. */
export type IsOpen = (x: number, z: number) => boolean;

/** How far a path may stray outside the rectangle that its ends span. */
const DETOUR = 48;
const MAX_EXPANDED = 60000;

/** Whether every square that a line crosses is open, apart from the one in which it starts. */
export function isLineOpen(isOpen: IsOpen, x1: number, z1: number, x2: number, z2: number): boolean {
  let x = Math.floor(x1);
  let z = Math.floor(z1);
  let columns = Math.abs(Math.floor(x2) - x);
  let rows = Math.abs(Math.floor(z2) - z);
  const stepX = Math.sign(x2 - x1);
  const stepZ = Math.sign(z2 - z1);
  const strideX = 1 / Math.abs(x2 - x1);
  const strideZ = 1 / Math.abs(z2 - z1);
  let nextX = (stepX > 0 ? x + 1 - x1 : x1 - x) * strideX;
  let nextZ = (stepZ > 0 ? z + 1 - z1 : z1 - z) * strideZ;
  while (columns > 0 || rows > 0) {
    if (rows === 0 || (columns > 0 && nextX < nextZ)) {
      x += stepX;
      nextX += strideX;
      columns--;
    } else {
      z += stepZ;
      nextZ += strideZ;
      rows--;
    }
    if (!isOpen(x, z)) return false;
  }
  return true;
}

interface Node {
  x: number;
  z: number;
  cost: number;
  estimate: number;
  from: Node | undefined;
}

/** A* over unit squares. The path has both ends, and between them only its turns. */
export function findPath(isOpen: IsOpen, start: Waypoint, goal: Waypoint): Waypoint[] | undefined {
  const [startX, startZ] = start.map(Math.floor);
  const [goalX, goalZ] = goal.map(Math.floor);
  const left = Math.min(startX, goalX) - DETOUR;
  const top = Math.min(startZ, goalZ) - DETOUR;
  const width = Math.abs(goalX - startX) + 2 * DETOUR + 1;
  const height = Math.abs(goalZ - startZ) + 2 * DETOUR + 1;
  const canEnter: IsOpen = (x, z) =>
    (x === goalX && z === goalZ) || (x >= left && z >= top && x < left + width && z < top + height && isOpen(x, z));
  const best = new Map<number, number>([[(startZ - top) * width + startX - left, 0]]);
  const frontier: Node[] = [{ x: startX, z: startZ, cost: 0, estimate: 0, from: undefined }];

  for (let expanded = 0; frontier.length > 0 && expanded < MAX_EXPANDED; expanded++) {
    const node = takeBest(frontier);
    if (node.x === goalX && node.z === goalZ) return straighten(canEnter, trace(node, start, goal));
    if (node.cost !== best.get((node.z - top) * width + node.x - left)) continue;
    for (let direction = 0; direction < 9; direction++) {
      const x = node.x + (direction % 3) - 1;
      const z = node.z + Math.floor(direction / 3) - 1;
      const diagonal = x !== node.x && z !== node.z;
      const cost = node.cost + (diagonal ? Math.SQRT2 : 1);
      const key = (z - top) * width + x - left;
      if ((best.get(key) ?? Number.POSITIVE_INFINITY) <= cost + 1e-9 || !canEnter(x, z)) continue;
      if (diagonal && !(canEnter(x, node.z) && canEnter(node.x, z))) continue;
      best.set(key, cost);
      addNode(frontier, { x, z, cost, estimate: cost + octile(goalX - x, goalZ - z), from: node });
    }
  }
  return undefined;
}

function octile(dx: number, dz: number): number {
  return Math.max(Math.abs(dx), Math.abs(dz)) + (Math.SQRT2 - 1) * Math.min(Math.abs(dx), Math.abs(dz));
}

function trace(last: Node, start: Waypoint, goal: Waypoint): Waypoint[] {
  const path: Waypoint[] = [goal];
  for (let node: Node | undefined = last; node; node = node.from) path.push([node.x + 0.5, node.z + 0.5]);
  path.push(start);
  return path.reverse();
}

function straighten(isOpen: IsOpen, path: Waypoint[]): Waypoint[] {
  const turns = [path[0]];
  for (let index = 1; index < path.length - 1; index++) {
    if (!isLineOpen(isOpen, ...turns[turns.length - 1], ...path[index + 1])) turns.push(path[index]);
  }
  return [...turns, path[path.length - 1]];
}

function addNode(heap: Node[], node: Node): void {
  let index = heap.length;
  while (index > 0 && heap[(index - 1) >> 1].estimate > node.estimate) {
    heap[index] = heap[(index - 1) >> 1];
    index = (index - 1) >> 1;
  }
  heap[index] = node;
}

function takeBest(heap: Node[]): Node {
  const best = heap[0];
  const last = heap.pop() as Node;
  if (heap.length === 0) return best;
  let index = 0;
  for (let child = 1; child < heap.length; child = 2 * index + 1) {
    if (child + 1 < heap.length && heap[child + 1].estimate < heap[child].estimate) child++;
    if (heap[child].estimate >= last.estimate) break;
    heap[index] = heap[child];
    index = child;
  }
  heap[index] = last;
  return best;
}
