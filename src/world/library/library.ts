import { existsSync, statSync } from "node:fs";
import { join } from "node:path";
import { UsageError } from "../errors/usage-error.ts";
import { type FileLimits, type FileTree, layered, mounted } from "../files/file-tree.ts";
import { FolderTree } from "../files/folder-tree.ts";
import { packageRoot } from "../package-root.ts";
import { openGame } from "./open-game.ts";

/** The scripts that run between the engine and the mods. */
export interface Library {
  kind: "built-in" | "game";
  scripts: FileTree;
  /** An install's data folder. */
  assets?: FileTree;
  /** The game's build number, where the files give it. */
  build?: string;
}

export function openLibrary(choice: { game?: string; overlay?: string }, limits: FileLimits): Library {
  const library: Library =
    choice.game === undefined ? { kind: "built-in", scripts: openBuiltIn(limits) } : openGame(choice.game, limits);
  if (choice.overlay === undefined) return library;
  if (!existsSync(choice.overlay) || !statSync(choice.overlay).isDirectory()) {
    throw new UsageError(
      `--overlay ${choice.overlay} is not a folder. Give one laid out like the library, as in DIR/components/health.lua.`,
    );
  }
  return { ...library, scripts: layered(new FolderTree(choice.overlay, limits), library.scripts) };
}

/** The Lua side of dstlab's tools, which runs on both libraries. */
export function openOwnLua(limits: FileLimits): FolderTree {
  return openRoom("tools", limits);
}

/** Mods see the four rooms of lua/ as one scripts folder. */
function openBuiltIn(limits: FileLimits): FileTree {
  const documented = mounted(openRoom("documented", limits), "documented");
  return [openRoom("library", limits), openRoom("facts", limits), documented, openOwnLua(limits)].reduce(layered);
}

function openRoom(name: string, limits: FileLimits): FolderTree {
  return new FolderTree(join(packageRoot(), "lua", name), limits);
}
