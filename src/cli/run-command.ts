import { TICKS_PER_SECOND } from "../engine/index.ts";
import { Profile } from "../profile/profile.ts";
import { toText } from "../vm/index.ts";
import { joinsClients, printable, readScenario, World } from "../world/index.ts";
import { warnOfMissingAssets } from "./asset-warnings.ts";
import { EXIT } from "./exit-code.ts";
import { checkMapFlags, drawMapIfAsked, type MapFlags } from "./map-flags.ts";
import { checkOutputs, type RecordingFlags, whileRecording } from "./recorded-run.ts";
import { toWorldOptions, type WorldFlags } from "./world-flags.ts";

export interface RunFlags extends WorldFlags, RecordingFlags, MapFlags {
  seconds?: number;
  sleep?: boolean;
  profile?: boolean;
  watch?: boolean;
}

const SECONDS_WITHOUT_SCENARIO = 10;

export async function runCommand(mods: string[], flags: RunFlags): Promise<number> {
  // A mistyped path should not have to wait for the world to start, or for a save that cannot come.
  let world: World | undefined = openWorld(mods, flags);
  checkOutputs(flags);
  checkMapFlags(flags);
  if (!flags.watch) {
    whileRecording(world, flags, (recorded) => play(recorded, flags));
    return EXIT.fine;
  }

  const { rerunOnSave } = await import("./rerun-on-save.ts");
  const given = (...paths: (string | undefined)[]) => paths.filter((path) => path !== undefined);
  const files = {
    paths: given(...mods, flags.scenario, flags.overlay, flags.worldgenOverride),
    ignore: given(flags.report, flags.trace, flags.map),
  };
  return rerunOnSave(files, (alsoWatch) => {
    const current = world ?? openWorld(mods, flags);
    world = undefined;
    try {
      whileRecording(current, flags, (recorded) => play(recorded, flags));
    } finally {
      alsoWatch(current.sources.scenarioFiles());
      current.dispose();
    }
  });
}

function openWorld(mods: string[], flags: RunFlags): World {
  const clientModsOnServer = flags.scenario === undefined || !joinsClients(readScenario(flags.scenario));
  return new World({ ...toWorldOptions(mods, flags), sleep: flags.sleep, clientModsOnServer });
}

function play(world: World, flags: RunFlags): void {
  const { scenario } = flags;
  world.start();
  warnOfMissingAssets(world);
  const profile = flags.profile ? new Profile(world) : undefined;
  if (scenario !== undefined) world.runScenario(scenario);
  const seconds = flags.seconds ?? (scenario === undefined ? SECONDS_WITHOUT_SCENARIO : 0);
  world.step(Math.round(seconds * TICKS_PER_SECOND));
  if (profile) process.stdout.write(`${profile.finish()}\n`);
  drawMapIfAsked(world, flags);

  if (scenario === undefined) {
    const [summary] = world.callModule("dstlab/summary", "describe", world.library.kind, seconds);
    process.stdout.write(`${printable(toText(String(summary)))}\n`);
  }
}
