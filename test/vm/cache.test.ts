import { readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it, vi } from "vitest";
import { ChunkCache, Vm } from "../../src/vm/index.ts";
import { DEFAULT_FILE_LIMITS } from "../../src/world/files/file-tree.ts";
import { FolderTree } from "../../src/world/files/folder-tree.ts";
import { folderWith } from "../support/files.ts";
import { evaluate } from "./support/run-lua.ts";

/** Runs the source as a new process would, and counts compilations. */
function runWith(folder: string, source = "return 'kept', 0.5") {
  let compilations = 0;
  const results = evaluate(source, { cache: new ChunkCache(folder, () => compilations++) });
  return { results, compilations };
}

it("compiles a source once, and again when it changes", () => {
  const folder = folderWith({});
  expect(runWith(folder)).toEqual({ results: ["kept", 0.5], compilations: 1 });
  expect(runWith(folder)).toEqual({ results: ["kept", 0.5], compilations: 0 });
  expect(runWith(folder, "return 2")).toEqual({ results: [2], compilations: 1 });
});

it.each([
  ["empty", () => Buffer.alloc(0)],
  ["cut off", (bytes: Buffer) => bytes.subarray(0, -3)],
  ["corrupt", (bytes: Buffer) => bytes.map((byte, at) => (at === bytes.length - 1 ? byte ^ 1 : byte))],
])("rebuilds a file that is %s", (_, damage) => {
  const folder = folderWith({});
  runWith(folder);
  const file = join(folder, readdirSync(folder)[0]);
  writeFileSync(file, damage(readFileSync(file)));
  expect(runWith(folder)).toEqual({ results: ["kept", 0.5], compilations: 1 });
  expect(runWith(folder).compilations).toBe(0);
});

it("works when its folder cannot be made", () => {
  expect(runWith(join(folderWith({ taken: "a file" }), "taken", "cache")).results).toEqual(["kept", 0.5]);
});

it("finds a chunk again by its stamp, without its source, until the stamp changes", () => {
  const folder = folderWith({});
  const first = new Vm({ cache: new ChunkCache(folder) });
  first.stamp(first.load("return 'kept'", "file"), "size 1");
  const later = new Vm({ cache: new ChunkCache(folder) });
  expect(later.call(later.loadStamped("size 1", "file"))).toEqual(["kept"]);
  expect(later.loadStamped("size 2", "file")).toBeUndefined();
});

it("stamps a file only once a further edit would show in its times", () => {
  const folder = folderWith({ "a.lua": "return 1" });
  const stampLater = (milliseconds: number) => {
    const now = vi.spyOn(Date, "now").mockReturnValue(statSync(join(folder, "a.lua")).ctimeMs + milliseconds);
    const stamp = new FolderTree(folder, DEFAULT_FILE_LIMITS).stamp("a.lua");
    now.mockRestore();
    return stamp;
  };
  expect(stampLater(1000)).toBeUndefined();
  const before = stampLater(60_000);
  expect(before).toBeDefined();
  writeFileSync(join(folder, "a.lua"), "return 22");
  expect(stampLater(60_000)).not.toBe(before);
});
