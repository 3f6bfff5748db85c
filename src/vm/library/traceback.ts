import { describeLevel, type Level, levels } from "../runtime/levels.ts";
import type { Coroutine } from "../values/coroutine.ts";

const LEVELS_BEFORE_GAP = 12;
const LEVELS_AFTER_GAP = 10;

export function traceback(thread: Coroutine, firstLevel: number): string {
  const all = firstLevel < 0 ? [] : [...levels(thread)];
  const gapStart = Math.max(firstLevel, LEVELS_BEFORE_GAP);
  const hasGap = all.length > gapStart + LEVELS_AFTER_GAP + 1;
  const lines = hasGap
    ? [...all.slice(firstLevel, gapStart).map(describe), "...", ...all.slice(-LEVELS_AFTER_GAP).map(describe)]
    : all.slice(firstLevel).map(describe);
  return ["stack traceback:", ...lines].join("\n\t");
}

function describe(level: Level): string {
  const { what, shortSource, line, name, closure } = describeLevel(level);
  const where = line > 0 ? `${shortSource}:${line}:` : `${shortSource}:`;
  if (name) return `${where} in function '${name.name}'`;
  if (what === "main") return `${where} in main chunk`;
  return closure ? `${where} in function <${shortSource}:${closure.prototype.firstLine}>` : `${where} ?`;
}
