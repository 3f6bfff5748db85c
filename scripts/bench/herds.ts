import { readFileSync } from "node:fs";
import { World } from "../../src/world/index.ts";
import { inTurn, median } from "./measure.ts";

interface Herd {
  awake: number;
  asleep: number;
}

const WARM_UP_TICKS = 30;
/** A forager thinks every eighth tick. */
const TICKS_PER_TURN = 8;

/**
 * The median milliseconds of a tick in two worlds of foragers. They take short turns in one process, because a
 * machine's speed drifts by more between two processes than these ratios may.
 */
export function tickTimes(turns: number, ...herds: [Herd, Herd]): [number, number] {
  const worlds = herds.map(({ awake, asleep }) => {
    const world = World.create({ mods: ["mods/forager"] });
    world.evaluate(readFileSync("scripts/bench/workloads/herd.lua", "utf8"), "herd.lua", awake, asleep);
    world.step(WARM_UP_TICKS);
    return world;
  });
  const turn = (world: World) => () => {
    const start = performance.now();
    world.step(TICKS_PER_TURN);
    return (performance.now() - start) / TICKS_PER_TURN;
  };
  const [ours, theirs] = inTurn(turns, ...worlds.map(turn)).map(median);
  for (const world of worlds) world.dispose();
  return [ours, theirs];
}
