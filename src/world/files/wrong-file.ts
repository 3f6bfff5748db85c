import { closeSync, openSync, readSync } from "node:fs";
import { basename, dirname } from "node:path";

type Wanted = "mod" | "game" | "overrides";

interface FileKind {
  is: string;
  name?: RegExp;
  start?: RegExp;
  /** Where such a file may be right. */
  suits?: Wanted[];
  fix?(path: string): string;
}

const HEAD_BYTES = 512;

const WANTED: Record<Wanted, string> = {
  mod: "a mod's folder or zip",
  game: "the game's install folder, its data/databundles/scripts.zip, or that zip unpacked",
  overrides: "the modoverrides.lua in a shard's folder",
};

/** The first that matches, by name or by its first bytes, says what a file is. */
const KINDS: FileKind[] = [
  { is: "a zip", start: /^PK/, suits: ["mod", "game"] },
  {
    is: "a log of the game",
    name: /^(client|server|master_server|caves_server)(_chat)?_log.*\.txt$/i,
    start: /^(\xef\xbb\xbf)?\[\d+:\d\d:\d\d\]: /,
    fix: () => 'dstlab reads no logs: check the mods that its "Loading mod" lines name.',
  },
  {
    is: "a server's list of mods and their options",
    name: /^modoverrides.*\.lua$/i,
    suits: ["overrides"],
    fix: (path) => `Its options go with --config-file ${path}.`,
  },
  {
    is: "one file of a mod",
    name: /^mod(info|main|worldgenmain)\.lua$/i,
    fix: (path) => `The mod is ${dirname(path)}.`,
  },
  { is: "a list of mods for a server to download", name: /^(dedicated_server_mods_setup|modsettings)\.lua$/i },
  {
    is: "a server's settings",
    name: /^((cluster|server)\.ini|(leveldata|worldgen)override\.lua|cluster_token\.txt)$/i,
  },
  { is: "a file of a saved world", name: /^(\d{10}(\.meta)?|shardindex|saveindex)$/ },
  { is: "dstlab's settings", name: /^dstlab\.json$/, fix: () => "dstlab reads it when it runs in that folder." },
  { is: "a Lua file", name: /\.lua$/i, suits: ["overrides"], fix: (path) => `--scenario ${path} runs such a file.` },
  {
    is: "an archive that is not a zip",
    start: /^(Rar!|7z\xbc\xaf|.\x8b|\xfd7zXZ|.{257}ustar)/s,
    fix: () => "Unpack it.",
  },
  { is: "a texture", start: /^KTEX/ },
  { is: "a picture", start: /^(\x89PNG|\xff\xd8\xff|GIF8)/ },
  { is: "a program", start: /^(MZ|\x7fELF)/ },
  { is: "a crash dump", start: /^MDMP/ },
  { is: "a Windows shortcut", name: /\.(lnk|url)$/i },
  { is: "a web page", start: /^\s*<(!doctype html|html)/i, fix: () => "A download may have failed." },
  { is: "a pointer of Git LFS", start: /^version https:\/\/git-lfs/, fix: () => "Run `git lfs pull`." },
  { is: "an empty file", start: /^$/ },
  { is: "a text file, not a zip", start: /^[^\0]+$/, suits: ["overrides"] },
];

/** Says what a file is and what to give instead, when it is plainly not what is wanted. It never quotes the file. */
export function describeWrongFile(path: string, wanted: Wanted): string | undefined {
  const byName = KINDS.find(({ name }) => name?.test(basename(path)));
  const head = readHead(path);
  if (head === undefined) return undefined;
  const kind = byName ?? KINDS.find(({ start }) => start?.test(head));
  if (!kind || kind.suits?.includes(wanted)) return undefined;
  return [`${path} is ${kind.is}.`, kind.fix?.(path), `Give ${WANTED[wanted]}.`].filter(Boolean).join(" ");
}

function readHead(path: string): string | undefined {
  try {
    const file = openSync(path, "r");
    try {
      const head = Buffer.alloc(HEAD_BYTES);
      return head.toString("latin1", 0, readSync(file, head, 0, HEAD_BYTES, 0));
    } finally {
      closeSync(file);
    }
  } catch {
    // Whoever opens it next says why it cannot be read.
    return undefined;
  }
}
