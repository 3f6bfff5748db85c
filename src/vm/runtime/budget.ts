import { getHeapStatistics } from "node:v8";
import { runCollector } from "./collector.ts";
import { limitError } from "./errors.ts";
import { machine } from "./stack.ts";

export interface Limits {
  /** Calls and loop turns between two `resetBudget`s. Work inside the library counts by its size. */
  steps: number;
  /** Growth of the process's heap since the VM was made, in bytes. */
  memoryBytes: number;
}

export const DEFAULT_LIMITS: Readonly<Limits> = { steps: 200_000_000, memoryBytes: 1536 * 2 ** 20 };

const SLICE = 20_000;
const SLICES_PER_MEMORY_CHECK = 4;
const BYTES_PER_STEP = 64;
/** V8 ends the process when its heap is full, so stop well short of that. */
const USABLE_HEAP = 0.75;
const ROOM_AFTER_COLLECTING = 0.9;

export function heapInUse(): number {
  return getHeapStatistics().used_heap_size;
}

/** Hands out steps in slices, and looks at the limits between two slices. */
export class Budget {
  readonly limits: Limits;
  /** Called between slices, with the stack readable. */
  onSlice: (() => void) | undefined = undefined;
  private spent = 0;
  private slice = 0;
  private slices = 0;
  private readonly heapAtStart: number;
  private readonly mostHeap: number;

  constructor(limits: Partial<Limits> = {}) {
    this.limits = {
      steps: limits.steps ?? DEFAULT_LIMITS.steps,
      memoryBytes: limits.memoryBytes ?? DEFAULT_LIMITS.memoryBytes,
    };
    const heap = getHeapStatistics();
    this.heapAtStart = heap.used_heap_size;
    this.mostHeap = heap.heap_size_limit * USABLE_HEAP;
  }

  /** The fuel in hand is kept, so that frequent resets do not put off the look at memory. */
  reset(): void {
    this.spent = 0;
  }

  refuel(): void {
    const wasOverdrawn = machine.fuel < -1;
    this.spent += this.slice - machine.fuel;
    this.slice = Math.min(this.onSlice ? SLICE / 40 : SLICE, this.limits.steps);
    machine.fuel = this.slice;
    if (this.spent > this.limits.steps) {
      machine.fuel = 0;
      throw limitError(`stopped after ${this.limits.steps} steps: this looks like an endless loop`);
    }
    this.onSlice?.();
    machine.vm.weakTables.afterSteps(this.slice);
    if (wasOverdrawn || ++this.slices % SLICES_PER_MEMORY_CHECK === 0) this.checkMemory(0);
  }

  checkMemory(wanted: number): void {
    const allowed = Math.min(this.limits.memoryBytes, this.mostHeap - this.heapAtStart);
    const growth = () => heapInUse() + wanted - this.heapAtStart;
    if (growth() <= allowed) return;
    // Much of it may be garbage. Without room to spare afterwards, the run would do little but collect.
    runCollector();
    if (growth() <= allowed * ROOM_AFTER_COLLECTING) return;
    throw limitError(`not enough memory: more than ${Math.round(allowed / 2 ** 20)} MB in use`);
  }
}

export function refuel(): void {
  machine.vm.budget.refuel();
}

export function charge(steps: number): void {
  machine.fuel -= Math.min(steps, 2 ** 29) | 0;
  if (machine.fuel < 0) refuel();
}

/** Pays for handling `count` bytes, before a string of `resultSize` bytes is made. */
export function chargeBytes(count: number, resultSize = count): void {
  if (count >= 2 ** 20) machine.vm.budget.checkMemory(resultSize);
  if (count >= BYTES_PER_STEP) charge(count / BYTES_PER_STEP);
}
