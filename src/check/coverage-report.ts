import { fromText } from "../vm/index.ts";
import type { World } from "../world/index.ts";

/** 0 never ran, 1 ran only in a forced call, 2 ran as the game would run it. */
export type Reach = 0 | 1 | 2;

export interface FunctionCoverage {
  /** 0 for the file's top level, which comes first. */
  line: number;
  /** The index of the function that it is written in. */
  parent?: number;
  registered?: string;
  /** The first is its entry. */
  blocks: { lines: number[]; reach: Reach }[];
}

export interface FileCoverage {
  mod: string;
  file: string;
  functions: FunctionCoverage[];
}

export interface Unreached {
  mod: string;
  file: string;
  line: number;
  name?: string;
  why: string;
}

/** Of the mods' files that loaded. */
export interface CoverageSummary {
  /** `forced` are those of the entered that only a forced call entered. */
  functions: { entered: number; forced: number; total: number };
  branches: { entered: number; total: number };
  unreached: Unreached[];
}

/** One entry for each file, with the furthest that any run reached. */
export function mergeCoverage(all: FileCoverage[]): FileCoverage[] {
  const byPath = new Map<string, FileCoverage>();
  for (const one of all) {
    const known = byPath.get(`${one.mod}/${one.file}`);
    if (!known) byPath.set(`${one.mod}/${one.file}`, one);
    for (const [index, fn] of known?.functions.entries() ?? []) {
      const other = one.functions[index];
      if (other?.line !== fn.line) continue;
      fn.registered ??= other.registered;
      // A function that was left out after an error has other blocks.
      const alike = other.blocks.length === fn.blocks.length ? fn.blocks : fn.blocks.slice(0, 1);
      for (const [at, block] of alike.entries()) block.reach = Math.max(block.reach, other.blocks[at].reach) as Reach;
    }
  }
  return [...byPath.keys()].sort().flatMap((path) => byPath.get(path) ?? []);
}

export function summariseCoverage(files: FileCoverage[], reader: World): CoverageSummary {
  const functions = files.flatMap((file) => file.functions.slice(1));
  const branches = files.flatMap((file) => file.functions.flatMap(({ blocks }) => blocks.slice(1)));
  const count = (reach: Reach) => functions.filter(({ blocks }) => blocks[0].reach === reach).length;
  return {
    functions: { entered: functions.length - count(0), forced: count(1), total: functions.length },
    branches: { entered: branches.filter(({ reach }) => reach > 0).length, total: branches.length },
    unreached: files.flatMap((file) => unreachedIn(file, reader)),
  };
}

function unreachedIn({ mod, file, functions }: FileCoverage, reader: World): Unreached[] {
  const missed = functions.filter(({ blocks }) => blocks[0].reach === 0);
  if (missed.length === 0) return [];
  const text = reader.sandbox.read(fromText(`../mods/${mod}/${file}`)) ?? "";
  const lines = text.split(/\r\n|\n\r|\r|\n/);
  return missed.map(({ line, parent = 0, registered }) => {
    const [, declared, assigned] = /function\s+([\w.:]+)|([\w.]+)\s*=\s*function/.exec(lines[line - 1] ?? "") ?? [];
    const name = declared ?? assigned;
    const around = functions[parent];
    const isNamedOnce = /^local\s/.test(lines[line - 1]?.trim()) && name && text.split(name).length === 2;
    let why = "nothing that check ran calls it";
    if (around.blocks[0].reach === 0) why = `it is made by the function at line ${around.line}, which was not entered`;
    else if (registered) why = `it is ${registered}, and nothing that check did set that off`;
    else if (isNamedOnce) why = "it is a local that nothing uses";
    else if (around.blocks.some(({ lines, reach }) => reach === 0 && isWithin(line, lines))) {
      why = "it is made in a branch that was not taken";
    } else if (/^scripts\/(widgets|screens)\//.test(file)) why = "it belongs to a player's screen";
    return { mod, file, line, name, why };
  });
}

function isWithin(line: number, lines: number[]): boolean {
  return Math.min(...lines) <= line && line <= Math.max(...lines);
}

/** Hits are 0 or 1, and forced calls do not count. */
export function formatLcov(files: FileCoverage[], pathOf: (file: FileCoverage) => string): string {
  return files
    .map((file) => {
      const hit = ({ reach }: { reach: Reach }) => Number(reach === 2);
      const functions = file.functions.slice(1).map((fn, index) => ({ ...fn, name: `${fn.line}:${index + 1}` }));
      const lines = new Map<number, number>();
      for (const block of file.functions.flatMap(({ blocks }) => blocks)) {
        for (const line of block.lines) lines.set(line, Math.max(hit(block), lines.get(line) ?? 0));
      }
      const branches = file.functions.flatMap(({ blocks }, index) =>
        blocks.slice(1).map((block, at) => ({ at: `${block.lines[0]},${index},${at}`, taken: hit(block) })),
      );
      const totals = (prefix: string, hits: number[]) => [
        `${prefix}F:${hits.length}`,
        `${prefix}H:${hits.filter(Boolean).length}`,
      ];
      return [
        "TN:",
        `SF:${pathOf(file).replace(/[\r\n]/g, " ")}`,
        ...functions.map(({ line, name }) => `FN:${line},function@${name}`),
        ...functions.map(({ blocks, name }) => `FNDA:${hit(blocks[0])},function@${name}`),
        ...totals(
          "FN",
          functions.map(({ blocks }) => hit(blocks[0])),
        ),
        ...branches.map(({ at, taken }) => `BRDA:${at},${taken}`),
        ...totals(
          "BR",
          branches.map(({ taken }) => taken),
        ),
        ...[...lines].sort(([a], [b]) => a - b).map(([line, hits]) => `DA:${line},${hits}`),
        ...totals("L", [...lines.values()]),
        "end_of_record\n",
      ].join("\n");
    })
    .join("");
}
