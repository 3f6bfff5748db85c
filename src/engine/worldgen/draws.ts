import type { Random } from "../random.ts";

export function below(count: number, random: Random): number {
  return Math.floor(random.next() * count);
}

export function shuffled<T>(items: readonly T[], random: Random): T[] {
  const result = [...items];
  for (let last = result.length - 1; last > 0; last--) {
    const other = below(last + 1, random);
    [result[last], result[other]] = [result[other], result[last]];
  }
  return result;
}
