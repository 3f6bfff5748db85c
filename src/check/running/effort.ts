/**
 * `plans` is how many are tried for one branch or hook, `patience` how many random orders in a row a subject gets for
 * nothing, `extras` how many other prefabs are brought in, and `forced` how many subjects have their other functions called.
 */
export const EFFORTS = {
  quick: { work: 0.3, plans: 1, patience: 0, extras: 10, forced: 40 },
  normal: { work: 1, plans: 6, patience: 1, extras: 40, forced: Infinity },
  deep: { work: 6, plans: 30, patience: 10, extras: 200, forced: Infinity },
} as const;

export type Effort = keyof typeof EFFORTS;

/** The most simulated work for one search, in ticks. Real time plays no part, so one seed gives one report. */
export function budgetFor(effort: Effort, subjects: number, functions: number): number {
  return EFFORTS[effort].work * (4000 + 100 * subjects + 10 * functions + 15 * Math.min(functions, 200));
}
