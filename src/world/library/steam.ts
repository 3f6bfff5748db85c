import { existsSync, readFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";

const INSTALL_NAMES = ["Don't Starve Together", "Don't Starve Together Dedicated Server"];

export interface Machine {
  platform: NodeJS.Platform;
  home: string;
  env: NodeJS.ProcessEnv;
}

/** Every folder where Steam would put the game or its dedicated server, whether or not it is there. */
export function steamInstalls(machine: Machine = { platform: process.platform, home: homedir(), env: process.env }) {
  const libraries = new Set(steamRoots(machine).flatMap((root) => [root, ...librariesListedIn(root)]));
  return INSTALL_NAMES.flatMap((name) => [...libraries].map((library) => join(library, "steamapps", "common", name)));
}

function steamRoots({ platform, home, env }: Machine): string[] {
  if (platform === "darwin") return [join(home, "Library", "Application Support", "Steam")];
  if (platform === "win32") {
    const programs = [env["ProgramFiles(x86)"] ?? "C:\\Program Files (x86)", env.ProgramFiles ?? "C:\\Program Files"];
    return programs.map((folder) => join(folder, "Steam"));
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
  return lists.flatMap((list) =>
    [...readFileSync(list, "utf8").matchAll(/"path"\s+"((?:[^"\\]|\\.)*)"/g)].map(([, path]) =>
      path.replace(/\\(.)/g, "$1"),
    ),
  );
}
