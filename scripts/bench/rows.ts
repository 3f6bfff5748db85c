import { join } from "node:path";
import { median, numberAfter, type Run, run } from "./measure.ts";

export interface Row {
  work: string;
  beside: string;
  /** The two medians, in `unit`; a row that sums up others has only a ratio. */
  figures?: [ours: number, theirs: number];
  unit?: string;
  ratio?: number;
  atMost?: number;
}

export interface Setting {
  rounds: number;
  game: string | undefined;
  /** A real forest save, which is not ours to ship. */
  save: string | undefined;
  /** A built checkout of an earlier dstlab, and the mods on which to compare `check` with it. */
  earlier: string | undefined;
  mods: string[];
  largeMod: string | undefined;
}

export const node = process.execPath;
export const workload = (name: string) => join("scripts/bench/workloads", `${name}.lua`);
export const dstlab = (...args: string[]) => run(node, "bin/dstlab.js", ...args);
export const scenario = (name: string, ...args: string[]) => dstlab("run", "--scenario", workload(name), ...args);
export const seconds = ({ seconds }: Run) => seconds;
export const printed = (label: string) => (result: Run) => numberAfter(label, result.stdout);

export function medians([ours, theirs]: Run[][], figure: (result: Run) => number): [number, number] {
  return [median(ours.map(figure)), median(theirs.map(figure))];
}

/** For a scenario that prints both sides. */
export function within(results: Run[], ours: string, theirs: string): [number, number] {
  return [median(results.map(printed(ours))), median(results.map(printed(theirs)))];
}

export function skip(rows: string, needs: string): void {
  console.error(`Skipping ${rows}: give ${needs}.`);
}
