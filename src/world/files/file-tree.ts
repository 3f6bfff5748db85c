/**
 * Read-only files under one root. Paths are Lua's bytes, relative, normalised and with forward slashes, and their
 * letter case must be exact on every system, as on a Linux server.
 */
export interface FileTree {
  has(path: string): boolean;
  /** Throws a UsageError when the file is there and must not or cannot be read. */
  read(path: string): Buffer | undefined;
  /** Text that changes whenever the file does, where that can be told without reading it. */
  stamp?(path: string): string | undefined;
  /** Every file, sorted. */
  list(): string[];
  /** The path as a user would find it. */
  describe(path: string): string;
}

export interface FileLimits {
  /** The most that one file may hold, in bytes. */
  fileBytes: number;
  /** The most that a zip may unpack to, in bytes. */
  archiveBytes: number;
  /** The most that Lua may write in all, in bytes. */
  scratchBytes: number;
}

export const MEGABYTE = 1024 * 1024;

export const DEFAULT_FILE_LIMITS: FileLimits = {
  fileBytes: 64 * MEGABYTE,
  archiveBytes: 1024 * MEGABYTE,
  scratchBytes: 64 * MEGABYTE,
};

export function megabytes(bytes: number): string {
  return `${Math.ceil(bytes / MEGABYTE)} MB`;
}

export function tooLarge(file: string, size: number, limits: FileLimits): string {
  return `${file} holds ${megabytes(size)}, over the limit of ${megabytes(limits.fileBytes)} for one file. If it is genuine, raise --limit file=MB.`;
}

/** The part of a tree that lies under one of its folders. */
export function subtree(tree: FileTree, folder: string): FileTree {
  if (folder === "") return tree;
  const prefix = `${folder}/`;
  return {
    has: (path) => tree.has(prefix + path),
    read: (path) => tree.read(prefix + path),
    stamp: (path) => tree.stamp?.(prefix + path),
    list: () => tree.list().flatMap((path) => (path.startsWith(prefix) ? [path.slice(prefix.length)] : [])),
    describe: (path) => tree.describe(prefix + path),
  };
}

/** A tree seen as one folder of a larger one. */
export function mounted(tree: FileTree, folder: string): FileTree {
  const prefix = `${folder}/`;
  const inner = (path: string) => path.slice(prefix.length);
  return {
    has: (path) => path.startsWith(prefix) && tree.has(inner(path)),
    read: (path) => (path.startsWith(prefix) ? tree.read(inner(path)) : undefined),
    list: () => tree.list().map((path) => prefix + path),
    describe: (path) => tree.describe(inner(path)),
  };
}

/** Trees laid over each other: the first that has a file supplies it. */
export function layered(top: FileTree, bottom: FileTree): FileTree {
  const owner = (path: string) => (top.has(path) ? top : bottom);
  return {
    has: (path) => top.has(path) || bottom.has(path),
    read: (path) => owner(path).read(path),
    stamp: (path) => owner(path).stamp?.(path),
    list: () => [...new Set([...top.list(), ...bottom.list()])].sort(),
    describe: (path) => owner(path).describe(path),
  };
}
