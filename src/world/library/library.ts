import { existsSync, statSync } from "node:fs";
import { join } from "node:path";
import { UsageError } from "../errors/usage-error.ts";
import { type FileLimits, type FileTree, layered } from "../files/file-tree.ts";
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
    choice.game === undefined ? { kind: "built-in", scripts: openOwnLua(limits) } : openGame(choice.game, limits);
  if (choice.overlay === undefined) return library;
  if (!existsSync(choice.overlay) || !statSync(choice.overlay).isDirectory()) {
    throw new UsageError(
      `--overlay ${choice.overlay} is not a folder. Give one laid out like the library, as in DIR/components/health.lua.`,
    );
  }
  return { ...library, scripts: layered(new FolderTree(choice.overlay, limits), library.scripts) };
}

export function openOwnLua(limits: FileLimits): FolderTree {
  return new FolderTree(join(packageRoot(), "lua"), limits);
}
