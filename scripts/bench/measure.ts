import { spawnSync } from "node:child_process";

export interface Run {
  seconds: number;
  peakMegabytes: number;
  stdout: string;
}

const PEAK_MARK = "peak kilobytes";

export function isInstalled(program: string, ...args: string[]): boolean {
  return spawnSync(program, args).status === 0;
}

/** Runs a whole process. GNU time reports its peak memory. */
export function run(...command: string[]): Run {
  return runExpecting([0], command);
}

/** As `run`, for a check, which may find errors and things that it does not support. */
export function runChecking(...command: string[]): Run {
  return runExpecting([0, 1, 3], command);
}

function runExpecting(exitCodes: number[], command: string[]): Run {
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync("time", ["-f", `${PEAK_MARK} %M`, ...command], {
    encoding: "utf8",
    maxBuffer: Infinity,
    env: { ...process.env, DSTLAB_GAME: "" },
  });
  const seconds = (performance.now() - start) / 1000;
  if (!exitCodes.includes(status ?? -1)) throw new Error(`${command.join(" ")} failed:\n${stderr}`);
  return { seconds, stdout, peakMegabytes: numberAfter(PEAK_MARK, stderr) / 1024 };
}

export function numberAfter(label: string, text: string): number {
  const match = new RegExp(`${label} ([\\d.]+)`).exec(text);
  if (!match) throw new Error(`expected "${label} N" in:\n${text}`);
  return Number(match[1]);
}

/** Runs each contender in turn, round after round, so that a busy spell hits them all alike. */
export function inTurn<T>(rounds: number, ...contenders: (() => T)[]): T[][] {
  const results = contenders.map((): T[] => []);
  for (let round = 0; round < rounds; round++) {
    for (const [i, contender] of contenders.entries()) results[i].push(contender());
  }
  return results;
}

export function median(values: number[]): number {
  const sorted = [...values].sort((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}
