import { spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { homedir, tmpdir } from "node:os";
import { join } from "node:path";

const INSTALL_NAMES = ["Don't Starve Together", "Don't Starve Together Dedicated Server"];
const REGISTRY_KEY = "HKCU\\Software\\Valve\\Steam";
const QUOTED = String.raw`"((?:[^"\\]|\\.)*)"`;

export interface Machine {
  platform: NodeJS.Platform;
  home: string;
  env: NodeJS.ProcessEnv;
  /** Steam's key of the Windows registry, as the text of a .reg file. */
  registry(): string;
}

/** Every folder where Steam would put the game or its dedicated server, whether or not it is there. */
export function steamInstalls(machine: Machine = thisMachine()): string[] {
  const libraries = steamLibraries(machine);
  return INSTALL_NAMES.flatMap((name) => libraries.map((library) => join(library, "steamapps", "common", name)));
}

/** Every folder that may hold a `steamapps`. */
export function steamLibraries(machine: Machine = thisMachine()): string[] {
  return [...new Set(steamRoots(machine).flatMap((root) => [root, ...librariesListedIn(root)]))];
}

function thisMachine(): Machine {
  return { platform: process.platform, home: homeOrNone(), env: process.env, registry: exportSteamKey };
}

function homeOrNone(): string {
  try {
    return homedir();
  } catch {
    // A container's user may have no home.
    return "/";
  }
}

function steamRoots({ platform, home, env, registry }: Machine): string[] {
  if (platform === "darwin") return [join(home, "Library", "Application Support", "Steam")];
  if (platform === "win32") {
    const programs = [env["ProgramFiles(x86)"] ?? "C:\\Program Files (x86)", env.ProgramFiles ?? "C:\\Program Files"];
    return [...valuesOf('"SteamPath"=', registry()), ...programs.map((folder) => join(folder, "Steam"))];
  }
  return [
    join(home, ".steam", "steam"),
    join(env.XDG_DATA_HOME || join(home, ".local", "share"), "Steam"),
    join(home, ".var", "app", "com.valvesoftware.Steam", ".local", "share", "Steam"),
    join(home, "snap", "steam", "common", ".local", "share", "Steam"),
    join(home, "Steam"),
  ];
}

function librariesListedIn(root: string): string[] {
  const lists = ["steamapps", "config"].map((folder) => join(root, folder, "libraryfolders.vdf")).filter(existsSync);
  return lists.flatMap((list) => valuesOf('"path"\\s+', readFileSync(list, "utf8")));
}

/** Steam's lists and .reg files quote their strings alike. */
function valuesOf(keyPattern: string, text: string): string[] {
  return [...text.matchAll(new RegExp(keyPattern + QUOTED, "gi"))].map(([, value]) => value.replace(/\\(.)/g, "$1"));
}

let exportedKey: string | undefined;

/** `reg query` prints in the console's code page, which loses letters. An export is always UTF-16. */
function exportSteamKey(): string {
  if (exportedKey !== undefined) return exportedKey;
  const folder = mkdtempSync(join(tmpdir(), "dstlab-"));
  try {
    const file = join(folder, "steam.reg");
    const reg = join(process.env.SystemRoot ?? "C:\\Windows", "System32", "reg.exe");
    spawnSync(reg, ["export", REGISTRY_KEY, file], { stdio: "ignore", windowsHide: true });
    exportedKey = existsSync(file) ? readFileSync(file, "utf16le") : "";
    return exportedKey;
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
