const DEGREE = 31;
const SEPARATION = 3;
const LARGEST = 2 ** 31 - 1;

/** The additive generator behind glibc's `rand`, so that a seed gives what it gives in Lua 5.1 on Linux. */
export class Random {
  private readonly words = new Int32Array(DEGREE);
  private rear = 0;

  constructor(seed: number) {
    this.reseed(seed);
  }

  reseed(seed: number): void {
    const { words } = this;
    this.rear = 0;
    words[0] = seed | 0 || 1;
    for (let i = 1; i < DEGREE; i++) words[i] = (((words[i - 1] * 16807) % LARGEST) + LARGEST) % LARGEST;
    for (let i = 0; i < DEGREE * 10; i++) this.fraction();
  }

  /** From 0 up to, but not including, 1. */
  fraction(): number {
    const { words, rear } = this;
    const front = (rear + SEPARATION) % DEGREE;
    words[front] += words[rear];
    this.rear = (rear + 1) % DEGREE;
    return ((words[front] >>> 1) % LARGEST) / LARGEST;
  }
}
