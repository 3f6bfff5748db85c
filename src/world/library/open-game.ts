import { existsSync, readFileSync, statSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { cacheFolder } from "../cache-folder.ts";
import { UsageError } from "../errors/usage-error.ts";
import { type FileLimits, type FileTree, layered, subtree } from "../files/file-tree.ts";
import { FolderTree } from "../files/folder-tree.ts";
import { describeWrongFile } from "../files/wrong-file.ts";
import { ZipTree } from "../files/zip-tree.ts";
import { bundledAtlases } from "./bundled-atlases.ts";
import type { Library } from "./library.ts";
import { steamInstalls } from "./steam.ts";

const BUNDLE = join("databundles", "scripts.zip");
const MAC_APPS = ["dontstarve_steam.app", "dontstarve_dedicated_server_nullrenderer.app"];

/** Where the scripts may be, below a folder that the user names. */
const PLACES = [
  join("data", BUNDLE),
  ...MAC_APPS.map((app) => join(app, "Contents", "data", BUNDLE)),
  join("Contents", "data", BUNDLE),
  BUNDLE,
  "scripts.zip",
  "main.lua",
  join("scripts", "main.lua"),
  join("data", "scripts", "main.lua"),
];

/** Opens the game's scripts from an install folder, scripts.zip, an unpacked folder, or "auto". It only ever reads. */
export function openGame(given: string, limits: FileLimits): Library {
  const found = findScripts(given);
  const unpacked = basename(found) === "main.lua";
  const scripts = unpacked ? new FolderTree(dirname(found), limits) : scriptsIn(new ZipTree(found, limits));
  const missing = ["main.lua", "mainfunctions.lua", "gamelogic.lua", "networking.lua"].find((f) => !scripts.has(f));
  if (missing) {
    throw new UsageError(
      `--game ${given}: these are not the scripts of Don't Starve Together, since ${scripts.describe(missing)} is missing. Give the install folder, its data/databundles/scripts.zip, or that zip unpacked.`,
    );
  }
  const data = dirname(dirname(resolve(found)));
  const installed = basename(data) === "data" && existsSync(join(data, "anim"));
  return {
    kind: "game",
    scripts,
    assets: installed ? layered(new FolderTree(data, limits), bundledAtlases(data, limits)) : undefined,
    build: basename(data) === "data" ? readBuild(dirname(data)) : undefined,
  };
}

/** The folder that holds the `data` and `mods` of this `--game`, when its scripts lie in an install. */
export function installOf(given: string): string | undefined {
  const data = dirname(dirname(resolve(findScripts(given))));
  return basename(data) === "data" ? dirname(data) : undefined;
}

/** The folder that `--game auto` would use, if there is one. */
export function findInstall(): string | undefined {
  return automaticInstalls().find((install) => scriptsBelow(install) !== undefined);
}

/** Where `dstlab game fetch` keeps the dedicated server's files. */
export function fetchedInstall(): string | undefined {
  return cacheFolder("game");
}

/** Steam keeps its own installs up to date, so they come first. */
function automaticInstalls(): string[] {
  const fetched = fetchedInstall();
  return [...steamInstalls(), ...(fetched === undefined ? [] : [fetched])];
}

function scriptsBelow(folder: string): string | undefined {
  return PLACES.map((place) => join(folder, place)).find(existsSync);
}

function findScripts(given: string): string {
  if (given !== "auto") return findAt(given);
  const install = findInstall();
  if (install !== undefined) return findAt(install);
  return notFound(
    "--game auto: the game is in no Steam library. Give its folder with --game PATH, or run `dstlab game fetch`.",
    automaticInstalls(),
  );
}

function findAt(path: string): string {
  if (!existsSync(path)) {
    throw new UsageError(
      `--game ${path} does not exist. Give the game's install folder, its data/databundles/scripts.zip, an unpacked scripts folder (with main.lua), or "auto".`,
    );
  }
  if (!statSync(path).isDirectory()) {
    const wrong = basename(path) === "main.lua" ? undefined : describeWrongFile(path, "game");
    if (wrong) throw new UsageError(`--game ${wrong}`);
    return path;
  }
  const candidates = PLACES.map((place) => join(path, place));
  return candidates.find(existsSync) ?? notFound(`--game ${path}: the game's scripts are not there.`, candidates);
}

function notFound(problem: string, places: string[]): never {
  throw new UsageError(`${problem} Looked for:\n${places.map((place) => `  ${place}`).join("\n")}`);
}

function scriptsIn(zip: ZipTree): FileTree {
  const mains = zip.list().filter((file) => file === "main.lua" || file.endsWith("/main.lua"));
  const outermost = mains.sort((a, b) => a.length - b.length)[0] ?? "main.lua";
  return subtree(zip, outermost.slice(0, -"/main.lua".length));
}

function readBuild(install: string): string | undefined {
  const file = join(install, "version.txt");
  return existsSync(file) ? /\d+/.exec(readFileSync(file, "latin1"))?.[0] : undefined;
}
