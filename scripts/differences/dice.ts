import { createHash } from "node:crypto";

const MODULUS = 2147483647;

/** The same choices for the same seed, on any machine. */
export class Dice {
  private state: number;

  constructor(seed: string) {
    this.state = (createHash("sha256").update(seed).digest().readUInt32LE() % (MODULUS - 1)) + 1;
  }

  chance(probability: number): boolean {
    return this.unit() < probability;
  }

  between(low: number, high: number): number {
    return low + Math.floor(this.unit() * (high - low + 1));
  }

  pick<T>(options: readonly T[]): T {
    return options[this.between(0, options.length - 1)];
  }

  /** Each option with that probability. */
  some<T>(options: readonly T[], probability: number): T[] {
    return options.filter(() => this.chance(probability));
  }

  private unit(): number {
    this.state = (this.state * 48271) % MODULUS;
    return this.state / MODULUS;
  }
}
