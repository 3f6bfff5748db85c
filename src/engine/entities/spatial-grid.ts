const FIRST_CAPACITY = 256;

/**
 * Points on a grid of square cells that wraps around, so that any coordinate has a cell. Each cell is a linked list
 * through typed arrays: moving a point allocates nothing. Slot 0 stands for "none".
 */
export class SpatialGrid<T> {
  /** The slots that the last query found, and their squared distances. The next query overwrites both. */
  hits = new Int32Array(FIRST_CAPACITY);
  distances = new Float64Array(FIRST_CAPACITY);
  readonly items: (T | undefined)[] = [undefined];

  private points = new Float64Array(FIRST_CAPACITY * 2);
  private next = new Int32Array(FIRST_CAPACITY);
  private previous = new Int32Array(FIRST_CAPACITY);
  private cells = new Int32Array(FIRST_CAPACITY);
  private readonly heads: Int32Array;
  private readonly freeSlots: number[] = [];
  private readonly cellsPerUnit: number;
  private readonly mask: number;

  /** The grid has `2 ** bits` cells a side. */
  constructor(
    cellSize: number,
    private readonly bits: number,
  ) {
    this.cellsPerUnit = 1 / cellSize;
    this.mask = (1 << bits) - 1;
    this.heads = new Int32Array(1 << (2 * bits));
  }

  insert(item: T, x: number, z: number): number {
    const slot = this.freeSlots.pop() ?? this.items.length;
    if (slot >= this.next.length) this.grow();
    this.items[slot] = item;
    this.points[2 * slot] = x;
    this.points[2 * slot + 1] = z;
    this.link(slot, this.cellAt(x, z));
    return slot;
  }

  move(slot: number, x: number, z: number): void {
    this.points[2 * slot] = x;
    this.points[2 * slot + 1] = z;
    const cell = this.cellAt(x, z);
    if (cell === this.cells[slot]) return;
    this.unlink(slot);
    this.link(slot, cell);
  }

  remove(slot: number): void {
    this.unlink(slot);
    this.items[slot] = undefined;
    this.points[2 * slot] = Number.NaN;
    this.freeSlots.push(slot);
  }

  /** Finds the points at most `radius` away, and returns how many of `hits` it filled. */
  query(x: number, z: number, radius: number): number {
    if (!(radius >= 0)) return 0;
    const { cellsPerUnit, mask, bits, heads, next, points, hits, distances } = this;
    // The margin keeps a point on the rim whose cell rounding would otherwise leave out.
    const reach = radius + 1e-6;
    const left = Math.floor((x - reach) * cellsPerUnit);
    const top = Math.floor((z - reach) * cellsPerUnit);
    const columns = Math.floor((x + reach) * cellsPerUnit) - left + 1;
    const rows = Math.floor((z + reach) * cellsPerUnit) - top + 1;
    const limit = radius * radius;
    if (!(columns <= mask && rows <= mask && columns * rows < this.items.length)) return this.scan(x, z, limit);
    let count = 0;
    for (let row = 0; row < rows; row++) {
      const rowStart = ((top + row) & mask) << bits;
      for (let column = 0; column < columns; column++) {
        for (let slot = heads[rowStart | ((left + column) & mask)]; slot !== 0; slot = next[slot]) {
          const dx = points[2 * slot] - x;
          const dz = points[2 * slot + 1] - z;
          const distance = dx * dx + dz * dz;
          if (distance <= limit) {
            hits[count] = slot;
            distances[count++] = distance;
          }
        }
      }
    }
    return count;
  }

  hit(index: number): T {
    return this.items[this.hits[index]] as T;
  }

  private scan(x: number, z: number, limit: number): number {
    const { points, hits, distances } = this;
    let count = 0;
    for (let slot = 1; slot < this.items.length; slot++) {
      const dx = points[2 * slot] - x;
      const dz = points[2 * slot + 1] - z;
      const distance = dx * dx + dz * dz;
      if (distance <= limit) {
        hits[count] = slot;
        distances[count++] = distance;
      }
    }
    return count;
  }

  private cellAt(x: number, z: number): number {
    const { cellsPerUnit, mask } = this;
    return ((Math.floor(z * cellsPerUnit) & mask) << this.bits) | (Math.floor(x * cellsPerUnit) & mask);
  }

  private link(slot: number, cell: number): void {
    const head = this.heads[cell];
    this.cells[slot] = cell;
    this.next[slot] = head;
    this.previous[slot] = 0;
    this.previous[head] = slot;
    this.heads[cell] = slot;
  }

  private unlink(slot: number): void {
    const before = this.previous[slot];
    const after = this.next[slot];
    if (before === 0) this.heads[this.cells[slot]] = after;
    else this.next[before] = after;
    this.previous[after] = before;
  }

  private grow(): void {
    const capacity = this.next.length * 2;
    this.hits = new Int32Array(capacity);
    this.distances = new Float64Array(capacity);
    this.points = copyInto(new Float64Array(capacity * 2), this.points);
    this.next = copyInto(new Int32Array(capacity), this.next);
    this.previous = copyInto(new Int32Array(capacity), this.previous);
    this.cells = copyInto(new Int32Array(capacity), this.cells);
  }
}

function copyInto<A extends Int32Array | Float64Array>(larger: A, smaller: A): A {
  larger.set(smaller);
  return larger;
}
