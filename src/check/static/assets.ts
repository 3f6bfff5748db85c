import { posix } from "node:path";
import { fromText, toText } from "../../vm/index.ts";
import { readGameNames } from "../../world/game-names.ts";
import type { World } from "../../world/index.ts";
import type { Finding } from "../finding.ts";
import { survey } from "../survey.ts";
import { type ModSource, staticWarning } from "./mod-source.ts";

export interface DeclaredAsset {
  type: string;
  file: string;
}

/** These name an image or a build, not a file. */
const NOT_FILES = new Set(["INV_IMAGE", "MINIMAP_IMAGE"]);
/** A dedicated server never opens these, though its players' games do. */
const CLIENT_ONLY = /\.(fev|fsb|ogv|dyn)$/;

/** The declared files that are neither in a loaded mod nor known to be the game's. */
export function unknownAssets(world: World, assets: DeclaredAsset[]): { declared: string; path: string }[] {
  const files = new Set(assets.filter(({ type }) => !NOT_FILES.has(type)).map(({ file }) => file));
  const absent = [...files].sort().flatMap((declared) => {
    const path = fromText(posix.normalize(declared.replaceAll("\\", "/")).replace(/^\.\.\/mods\/[^/]+\//, ""));
    return world.mods.some((mod) => mod.files.has(path)) || world.library.assets?.has(path) ? [] : { declared, path };
  });
  const gameAssets = absent.length > 0 ? readGameNames("assets") : undefined;
  return absent.filter(({ path }) => !gameAssets?.has(path));
}

export function findMissingAssets(world: World, source: ModSource, assets: DeclaredAsset[]): Finding[] {
  return unknownAssets(world, assets).map(({ declared, path }) => {
    const place = source.placeOf(declared);
    const finding = (kind: string, message: string, fix: string, doubt?: string): Finding => ({
      ...staticWarning(kind, place, message, fix),
      severity: doubt ? "warning" : "error",
      phase: "assets",
      doing: "verifying the declared assets",
      doubt,
    });
    const otherCase = source.pathsByLowerCase.get(path.toLowerCase());
    if (otherCase) {
      return finding(
        "asset-case",
        `the asset ${declared} is spelled ${toText(otherCase)} on disk, which only Windows and macOS forgive`,
        "Use the same letter case in both, or Linux servers and players cannot load the mod.",
      );
    }
    return finding(
      "missing-asset",
      `the asset ${declared} is neither in the mod nor one of the game's`,
      "Add the file, correct the path, or remove the Asset line. The game refuses to start without it.",
      doubtAbout(world, source, path, place.file),
    );
  });
}

function doubtAbout(world: World, source: ModSource, path: string, declaredIn = ""): string | undefined {
  const { dir, name } = posix.parse(path.toLowerCase());
  const paths = [...source.pathsByLowerCase.keys()];
  if (paths.some((other) => other === `${dir}/${name}.png` || other.endsWith(`/${name}.scml`))) {
    return "the mod has its source, which the game's mod tools compile at start-up";
  }
  // A mod with no animations at all has more likely lost them, unless the file is its copy of one of the game's.
  const isCopy = () => survey<boolean>(world, "is_games_module", declaredIn.replace(/^scripts\/|\.lua$/g, ""));
  if (dir === "anim" && !world.library.assets && (paths.some((other) => other.startsWith("anim/")) || isCopy())) {
    return "the game ships some animations that its scripts never declare; --game with an install settles it";
  }
  return CLIENT_ONLY.test(path) ? "a dedicated server does not open it" : undefined;
}
