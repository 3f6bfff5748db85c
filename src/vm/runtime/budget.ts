import { limitError } from "./errors.ts";
import { MemoryMeter } from "./memory-meter.ts";
import { machine } from "./stack.ts";

export interface Limits {
  /** Calls and loop turns between two `resetBudget`s. Work inside the library counts by its size. */
  steps: number;
  /** The growth of the heap that can be put down to this VM, in bytes. */
  memoryBytes: number;
}

export const DEFAULT_LIMITS: Readonly<Limits> = { steps: 200_000_000, memoryBytes: 1536 * 2 ** 20 };

const SLICE = 20_000;
const SLICES_PER_MEMORY_CHECK = 4;
const BYTES_PER_STEP = 64;

/** Hands out steps in slices, and looks at the limits between two slices. */
export class Budget {
  readonly limits: Limits;
  /** Called between slices, with the stack readable. */
  onSlice: (() => void) | undefined = undefined;
  private spent = 0;
  private slice = 0;
  private slices = 0;
  private readonly memory: MemoryMeter;

  constructor(limits: Partial<Limits> = {}) {
    this.limits = {
      steps: limits.steps ?? DEFAULT_LIMITS.steps,
      memoryBytes: limits.memoryBytes ?? DEFAULT_LIMITS.memoryBytes,
    };
    this.memory = new MemoryMeter(this.limits.memoryBytes);
  }

  /** The fuel in hand is kept, so that frequent resets do not put off the look at memory. */
  reset(): void {
    this.spent = 0;
    this.memory.endStretch();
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
    this.memory.check(wanted);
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
