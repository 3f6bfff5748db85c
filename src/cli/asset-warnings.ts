import { type DeclaredAsset, unknownAssets } from "../check/static/assets.ts";
import { survey } from "../check/survey.ts";
import { printableLine, type World } from "../world/index.ts";

const MOST_NAMED = 5;

/** The loader takes any path outside the mods for the game's, where the game would refuse to start without the file. */
export function warnOfMissingAssets(world: World): void {
  if (world.mods.length === 0) return;
  for (const { folder, assets } of survey<{ folder: string; assets: DeclaredAsset[] }[]>(world, "mods")) {
    const paths = unknownAssets(world, assets).map(({ declared }) => declared);
    if (paths.length === 0) continue;
    const named = paths.slice(0, MOST_NAMED).join(", ") + (paths.length > MOST_NAMED ? ", ..." : "");
    const problem = `${folder} declares assets that are neither in it nor known to be the game's: ${named}.`;
    process.stderr.write(
      `warning: ${printableLine(problem)} The game will not start without them; run dstlab check.\n`,
    );
  }
}
