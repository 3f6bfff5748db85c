import { createHash } from "node:crypto";
import { fromText, LuaError, type Table, Vm } from "../vm/index.ts";
import { UsageError } from "../world/index.ts";
import type { Block } from "./blocks.ts";
import type { Plan, Selection } from "./plan.ts";

let matcher: Vm | undefined;

/** Whether any of the Lua patterns is found in the bytes. */
export function matchesAny(bytes: string, patterns: string[]): boolean {
  return patterns.some((pattern) => {
    matcher ??= new Vm();
    matcher.resetBudget();
    try {
      return (
        matcher.call((matcher.globals.get("string") as Table).get("find"), bytes, fromText(pattern))[0] !== undefined
      );
    } catch (error) {
      if (!(error instanceof LuaError)) throw error;
      throw new UsageError(`"${pattern}" is not a Lua pattern: ${error.message}. Put % before a special character.`);
    }
  });
}

export function isSelected(test: Block, { filter, filterOut, tags, excludeTags }: Selection): boolean {
  const title = test.fullTitle;
  const hasTag = (tag: string) => ` ${title} `.includes(`#${fromText(tag)} `);
  if (excludeTags.some(hasTag) || matchesAny(title, filterOut)) return false;
  return (tags.length === 0 || tags.some(hasTag)) && (filter.length === 0 || matchesAny(title, filter));
}

/** A group's children in the order in which they run. A shuffle depends only on the seed and the titles. */
export function inRunningOrder(group: Block, order: Plan["order"], seed: number): Block[] {
  const isShuffled = order === "shuffled" || group.lineage.some((block) => block.isShuffled);
  if (!isShuffled && order === "written") return group.children;
  const shuffleSeed = group.lineage.findLast((block) => block.seed !== undefined)?.seed ?? seed;
  const namesakes = new Map<string, number>();
  const ranked = group.children.map((child) => {
    const { title = "" } = child;
    const earlier = namesakes.get(title) ?? 0;
    namesakes.set(title, earlier + 1);
    const drawn = () =>
      createHash("sha256")
        .update(`${shuffleSeed} ${title}${earlier || ""}`)
        .digest("hex");
    return { child, rank: isShuffled ? drawn() : title };
  });
  return ranked.sort((a, b) => Number(a.rank > b.rank) - Number(a.rank < b.rank)).map(({ child }) => child);
}
