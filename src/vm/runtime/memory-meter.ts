import { getHeapStatistics } from "node:v8";
import { runCollector } from "./collector.ts";
import { limitError } from "./errors.ts";

/** V8 ends the process when its heap is full, so stop well short of that. */
const USABLE_HEAP = 0.75;
const ROOM_AFTER_COLLECTING = 0.9;
/** A VM is blamed for a full heap if it has just taken this much of its limit. */
const SHARE_TO_BLAME = 0.5;

/** How many looks at the heap the VMs of this thread have taken. */
let looks = 0;

/** The heap is full, and no one VM is to blame. Lua cannot catch it. */
export class OutOfMemory extends Error {
  override name = "OutOfMemory";

  constructor(heapBytes: number) {
    super(
      `dstlab has used up Node's heap of ${megabytes(heapBytes)} MB. Large worlds need more, and so does a mod that ` +
        `keeps ever more data. Set NODE_OPTIONS=--max-old-space-size=${2 * megabytes(heapBytes)} and run it again.`,
    );
  }
}

export function heapInUse(): number {
  return getHeapStatistics().used_heap_size;
}

/**
 * Holds a VM to its limit, on a heap that it may share with others. While it runs alone, all growth is its own. After
 * that, only the growth within a stretch is: one call from the host, until another VM runs.
 */
export class MemoryMeter {
  private readonly heapAtStart = heapInUse();
  private leastInStretch = Infinity;
  private lastLook = looks;
  private isAlone = true;

  constructor(private readonly limit: number) {}

  endStretch(): void {
    this.leastInStretch = Infinity;
  }

  /** Throws if there is no room for `wanted` more bytes. */
  check(wanted: number): void {
    if (this.lastLook !== looks) {
      this.isAlone = false;
      this.endStretch();
    }
    this.lastLook = ++looks;
    if (!this.problemWith(wanted, 1)) return;
    // Much of it may be garbage. Without room to spare afterwards, the run would do little but collect.
    runCollector();
    const problem = this.problemWith(wanted, ROOM_AFTER_COLLECTING);
    if (problem) throw problem;
  }

  private problemWith(wanted: number, room: number): Error | undefined {
    const { used_heap_size: used, heap_size_limit: heap } = getHeapStatistics();
    this.leastInStretch = Math.min(this.leastInStretch, used);
    const inStretch = used + wanted - this.leastInStretch;
    const own = this.isAlone ? used + wanted - this.heapAtStart : inStretch;
    if (own > this.limit * room) return tooMuch(this.limit);
    if (used + wanted <= heap * USABLE_HEAP * room) return undefined;
    return inStretch > this.limit * SHARE_TO_BLAME ? tooMuch(inStretch) : new OutOfMemory(heap);
  }
}

function tooMuch(bytes: number): Error {
  return limitError(`not enough memory: more than ${megabytes(bytes)} MB in use`);
}

function megabytes(bytes: number): number {
  return Math.round(bytes / 2 ** 20);
}
