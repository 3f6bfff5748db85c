import type { World } from "../world/index.ts";
import { ask } from "../world/lua-data.ts";

/** Asks the running world one of the questions in lua/tools/dstlab/check/survey.lua. */
export function survey<T>(world: World, question: string, ...args: unknown[]): T {
  return ask<T>(world, "dstlab/check/survey", question, ...args);
}
