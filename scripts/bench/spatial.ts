import { pathToFileURL } from "node:url";
import Flatbush from "flatbush";
import RBush from "rbush";
import { createEntityGrid } from "../../src/engine/entities/entities.ts";
import { EntitySearch } from "../../src/engine/entities/search.ts";
import { TagFilter, TagSet } from "../../src/engine/entities/tags.ts";
import { NameIds } from "../../src/engine/hash.ts";
import { Random } from "../../src/engine/random.ts";

const ENTITIES = 10_000;
const QUERIES = 2_000;
const SIDE = 1_000;
const RADII = [4, 8, 12, 20, 30];
const WARM_UP_TICKS = 10;

interface Mover {
  guid: number;
  tags: TagSet;
  x: number;
  z: number;
  dx: number;
  dz: number;
}

/** Each index takes in the new positions, then visits a query's matches nearest first. */
interface Index {
  update(): void;
  find(x: number, z: number, radius: number, filter: TagFilter, visit: (mover: Mover) => void): void;
}

/** Median milliseconds a tick. */
export interface SpatialTimings {
  dstlab: number;
  rbush: number;
  flatbush: number;
}

function ourGrid(movers: Mover[]): Index {
  const grid = createEntityGrid<Mover>();
  const search = new EntitySearch(grid);
  const slots = movers.map((mover) => grid.insert(mover, mover.x, mover.z));
  return {
    update() {
      for (let index = 0; index < movers.length; index++) grid.move(slots[index], movers[index].x, movers[index].z);
    },
    find(x, z, radius, filter, visit) {
      const count = search.find(x, z, radius, filter);
      for (let index = 0; index < count; index++) visit(grid.hit(index));
    },
  };
}

/** What the trees lack: the circle, the tags (tested by the engine's own code) and the order. */
function refine(candidates: Mover[], ...[x, z, radius, filter, visit]: Parameters<Index["find"]>): void {
  const distance = (mover: Mover) => (mover.x - x) * (mover.x - x) + (mover.z - z) * (mover.z - z);
  const matches = candidates.filter((mover) => distance(mover) <= radius * radius && filter.accepts(mover.tags));
  for (const mover of matches.sort((a, b) => distance(a) - distance(b) || a.guid - b.guid)) visit(mover);
}

/** Both trees are rebuilt each tick, which is their fastest way to take in that everything has moved. */
function rbushTree(movers: Mover[]): Index {
  const tree = new RBush();
  const boxes = movers.map((mover) => ({ minX: 0, minY: 0, maxX: 0, maxY: 0, mover }));
  return {
    update() {
      for (const box of boxes) {
        box.minX = box.maxX = box.mover.x;
        box.minY = box.maxY = box.mover.z;
      }
      tree.clear().load(boxes);
    },
    find(x, z, radius, filter, visit) {
      const found: typeof boxes = tree.search({
        minX: x - radius,
        minY: z - radius,
        maxX: x + radius,
        maxY: z + radius,
      });
      refine(
        found.map((box) => box.mover),
        x,
        z,
        radius,
        filter,
        visit,
      );
    },
  };
}

function flatbushTree(movers: Mover[]): Index {
  let tree: Flatbush;
  return {
    update() {
      tree = new Flatbush(movers.length);
      for (const { x, z } of movers) tree.add(x, z, x, z);
      tree.finish();
    },
    find(x, z, radius, filter, visit) {
      const found = tree.search(x - radius, z - radius, x + radius, z + radius);
      refine(
        found.map((index) => movers[index]),
        x,
        z,
        radius,
        filter,
        visit,
      );
    },
  };
}

/** The same world and queries on every call. Its tick returns a checksum of the results and their order. */
function createWorkload(createIndex: (movers: Mover[]) => Index): () => number {
  const source = new Random(1);
  const random = () => source.next();
  const ids = new NameIds();
  const randomTag = () => ids.of(`tag${Math.floor(random() * 24)}`);
  const movers = Array.from({ length: ENTITIES }, (_, guid) => {
    const tags = new TagSet();
    for (let count = 0; count < 10; count++) tags.add(randomTag(), "");
    const [x, z] = [(random() - 0.5) * SIDE, (random() - 0.5) * SIDE];
    return { guid, tags, x, z, dx: (random() - 0.5) * 0.4, dz: (random() - 0.5) * 0.4 };
  });
  const filters = Array.from({ length: 16 }, () => {
    const filter = new TagFilter();
    for (const list of [filter.must, filter.cant, filter.oneOf, filter.oneOf, filter.oneOf]) list.add(randomTag());
    return filter;
  });
  const index = createIndex(movers);
  return () => {
    let checksum = 0;
    const visit = (mover: Mover) => {
      checksum = (Math.imul(checksum, 31) + mover.guid) | 0;
    };
    for (const mover of movers) {
      mover.x += mover.dx;
      mover.z += mover.dz;
    }
    index.update();
    for (let query = 0; query < QUERIES; query++) {
      const { x, z } = movers[Math.floor(random() * ENTITIES)];
      index.find(x, z, RADII[query % RADII.length], filters[query % filters.length], visit);
    }
    return checksum;
  };
}

/** 10,000 moving entities and 2,000 tagged radius queries a tick, on the three indexes in turn. */
export function measureSpatial(ticks = 60): SpatialTimings {
  const workloads = [ourGrid, rbushTree, flatbushTree].map(createWorkload);
  const times: number[][] = workloads.map(() => []);
  for (let tick = -WARM_UP_TICKS; tick < ticks; tick++) {
    const checksums = workloads.map((runTick, which) => {
      const started = performance.now();
      const checksum = runTick();
      if (tick >= 0) times[which].push(performance.now() - started);
      return checksum;
    });
    if (new Set(checksums).size > 1) throw new Error(`the indexes disagree at tick ${tick}`);
  }
  const [dstlab, rbush, flatbush] = times.map((list) => list.sort((a, b) => a - b)[list.length >> 1]);
  return { dstlab, rbush, flatbush };
}

if (process.argv[1] && import.meta.url === pathToFileURL(process.argv[1]).href) console.log(measureSpatial());
