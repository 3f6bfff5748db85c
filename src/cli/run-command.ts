import { TICKS_PER_SECOND } from "../engine/index.ts";
import { Profile } from "../profile/profile.ts";
import { toText } from "../vm/index.ts";
import { printable, readScenario, World } from "../world/index.ts";
import { EXIT } from "./exit-code.ts";
import { toWorldOptions, type WorldFlags } from "./world-flags.ts";

export interface RunFlags extends WorldFlags {
  scenario?: string;
  seconds?: number;
  sleep?: boolean;
  profile?: boolean;
}

const SECONDS_WITHOUT_SCENARIO = 10;

export function runCommand(mods: string[], flags: RunFlags): number {
  const { scenario, sleep } = flags;
  // A mistyped path should not have to wait for the world to start.
  if (scenario !== undefined) readScenario(scenario);

  const world = World.create({ ...toWorldOptions(mods, flags), sleep });
  const profile = flags.profile ? new Profile(world) : undefined;
  if (scenario !== undefined) world.runScenario(scenario);
  const seconds = flags.seconds ?? (scenario === undefined ? SECONDS_WITHOUT_SCENARIO : 0);
  world.step(Math.round(seconds * TICKS_PER_SECOND));
  if (profile) process.stdout.write(`${profile.finish()}\n`);

  if (scenario === undefined) {
    const [summary] = world.callModule("dstlab/summary", "describe", world.library.kind, seconds);
    process.stdout.write(`${printable(toText(String(summary)))}\n`);
  }
  return EXIT.fine;
}
