export type PlainKey = string | number | boolean;

const bits = new Float64Array(1);
const words = new Uint32Array(bits.buffer);

/** Where Lua 5.1 would keep each key of one table, which is the order of `pairs` there. It holds no values. */
export class HashLayout {
  /** The keys from 1 to this come first. */
  arraySize: number;
  /** The keys of the hash part. A removed one stays until its node is needed. */
  nodes: (PlainKey | undefined)[] = [];
  nodeOfKey = new Map<PlainKey, number>();
  private lastFree = 0;

  constructor(
    private readonly isPresent: (key: PlainKey) => boolean,
    arraySize: number,
    hashSize: number,
  ) {
    this.arraySize = arraySize;
    this.resize(arraySize, hashSize);
  }

  isInArray(key: PlainKey): key is number {
    return typeof key === "number" && Number.isInteger(key) && key >= 1 && key <= this.arraySize;
  }

  /** To be told of every assignment, of nil too, before it is made. */
  place(key: PlainKey): void {
    if (this.isInArray(key) || this.nodeOfKey.has(key)) return;
    const { nodes } = this;
    let node = this.mainNode(key);
    const holder = nodes[node];
    if (nodes.length === 0 || (holder !== undefined && this.isPresent(holder))) {
      const free = this.freeNode();
      if (free < 0) {
        this.rehash(key);
        this.place(key);
        return;
      }
      // A key that is only a guest in this node gives way.
      if (this.mainNode(holder as PlainKey) === node) node = free;
      else this.put(holder as PlainKey, free);
    } else if (holder !== undefined) {
      this.nodeOfKey.delete(holder);
    }
    this.put(key, node);
  }

  widenArray(size: number): void {
    if (size > this.arraySize) this.resize(size, this.nodes.length);
  }

  private put(key: PlainKey, node: number): void {
    this.nodes[node] = key;
    this.nodeOfKey.set(key, node);
  }

  private freeNode(): number {
    while (this.lastFree > 0) if (this.nodes[--this.lastFree] === undefined) return this.lastFree;
    return -1;
  }

  private mainNode(key: PlainKey): number {
    const mask = this.nodes.length - 1;
    if (typeof key === "boolean") return Number(key) & mask;
    if (typeof key === "string") return hashString(key) & mask;
    bits[0] = key;
    return key === 0 ? 0 : ((words[0] + words[1]) >>> 0) % (mask | 1);
  }

  /** The array part becomes the largest power of two that would be more than half full. */
  private rehash(newKey: PlainKey): void {
    const keys = [newKey, ...this.presentKeys(0)];
    const byPower = new Array<number>(27).fill(0);
    for (const key of keys) {
      if (typeof key === "number" && Number.isInteger(key) && key >= 1 && key <= 2 ** 26) byPower[powerFor(key)]++;
    }
    let [arraySize, inArray, counted] = [0, 0, 0];
    for (const [power, count] of byPower.entries()) {
      counted += count;
      if (count > 0 && counted > 2 ** power / 2) [arraySize, inArray] = [2 ** power, counted];
    }
    this.resize(arraySize, keys.length - inArray);
  }

  private resize(arraySize: number, hashSize: number): void {
    const moving = this.presentKeys(arraySize);
    this.arraySize = arraySize;
    this.lastFree = hashSize === 0 ? 0 : 2 ** powerFor(hashSize);
    this.nodes = new Array(this.lastFree).fill(undefined);
    this.nodeOfKey = new Map();
    for (const key of moving) this.place(key);
  }

  /** The array's keys above `floor`, then the nodes from last to first. */
  private presentKeys(floor: number): PlainKey[] {
    const keys: (PlainKey | undefined)[] = [];
    for (let key = floor + 1; key <= this.arraySize; key++) keys.push(key);
    return keys
      .concat(this.nodes.toReversed())
      .filter((key): key is PlainKey => key !== undefined && this.isPresent(key));
  }
}

function powerFor(count: number): number {
  return 32 - Math.clz32(count - 1);
}

function hashString(text: string): number {
  const step = (text.length >> 5) + 1;
  let hash = text.length;
  for (let end = text.length; end >= step; end -= step) hash ^= (hash << 5) + (hash >>> 2) + text.charCodeAt(end - 1);
  return hash;
}
