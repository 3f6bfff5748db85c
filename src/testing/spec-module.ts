import { checkFunction, checkString, native, Table, type Value } from "../vm/index.ts";
import { DEFAULT_FILE_LIMITS } from "../world/files/file-tree.ts";
import { FolderTree } from "../world/files/folder-tree.ts";
import { normalisePath } from "../world/files/lua-path.ts";
import type { World } from "../world/index.ts";
import { fatal, refusingFatally } from "../world/sources.ts";

export interface SpecServices {
  /** Where the running spec's fixtures may be. */
  folders(): string[];
  /** Gives what is written to stdout during `work`, in place of writing it. */
  capture(work: () => void): string;
}

/** What `require("dstlab/spec")` returns. Files outside a mod are not a mod's to read, so only specs may use it. */
export function createSpecModule(world: World, services: SpecServices): Table {
  const trees = () => {
    const caller = world.vm.stack().find(({ kind }) => kind !== "native");
    if (!caller || world.sources.originOf(caller.chunk) !== "scenario") throw fatal("dstlab/spec is for specs only");
    return services.folders().map((folder) => new FolderTree(folder, DEFAULT_FILE_LIMITS));
  };
  const read = (path: Value) => {
    const file = normalisePath(checkString(path, 1));
    const tree = trees().find((candidate) => candidate.has(file));
    return refusingFatally(() => tree?.read(file))?.toString("latin1");
  };
  return Table.record({
    library: world.library.kind,
    seed: world.seed,
    read: native("read", read),
    files: native("files", () => Table.list(trees().at(-1)?.list() ?? [])),
    output: native("output", (body) => services.capture(() => world.vm.call(checkFunction(body, 1)))),
  });
}
