import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { ChunkCache } from "../../src/vm/index.ts";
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
