// Samples of each stored format as the first release wrote it. They are never rewritten.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { expect, test, vi } from "vitest";
import { History } from "../src/repl/history.ts";
import { dstlab, ROOT } from "./support/dstlab.ts";
import { folderWith, modFiles } from "./support/files.ts";

const SAMPLES = join(ROOT, "test/fixtures/released-1");
const sample = (name: string) => readFileSync(join(SAMPLES, name), "utf8");

/** Each field's path and type, as in `findings[].line: number`. */
function fieldsOf(value: unknown, path = ""): string[] {
  if (Array.isArray(value)) return value.flatMap((item) => fieldsOf(item, `${path}[]`));
  if (typeof value !== "object" || value === null) return [`${path}: ${typeof value}`];
  return Object.entries(value).flatMap(([key, item]) => fieldsOf(item, `${path}.${key}`));
}

function expectEveryField(now: unknown, released: unknown) {
  const fields = new Set(fieldsOf(now));
  expect(fieldsOf(released).filter((field) => !fields.has(field))).toEqual([]);
}

test("a built-in save opens, with its map layer", async () => {
  const cwd = folderWith({
    "saved.lua": `return [=[${gunzipSync(readFileSync(join(SAMPLES, "save.gz")))}]=]`,
    "open.lua": `
      local text = require("saved")
      require("dstlab/boot").save = function() return text end
      Lab.reload()
      Lab.out(Lab.find("treasurechest").components.container:GetItemInSlot(1).components.stackable:StackSize())
      Lab.out(Lab.find("rabbit").components.health.currenthealth)
      Lab.out(tostring(TheWorld.Map:IsOceanTileAtPoint(40, 0, 40)))`,
  });
  expect(await dstlab(["run", "--scenario", "open.lua"], { cwd })).toMatchObject({ code: 0, stdout: "3\n20\ntrue\n" });
});

test("a trace keeps each type's fields", async () => {
  const cwd = folderWith({});
  await dstlab(["run", "--scenario", join(SAMPLES, "scenario.lua"), "--trace", "run.jsonl"], { cwd });
  const records = (text: string) =>
    text
      .trimEnd()
      .split("\n")
      .map((line) => JSON.parse(line))
      .map((record) => ({ [record.type]: record }));
  const now = records(readFileSync(join(cwd, "run.jsonl"), "utf8"));
  expectEveryField(now, records(sample("trace.jsonl")));
  expect(now[0].header.schema).toBe(1);
});

test("check's JSON keeps its fields", async () => {
  const cwd = folderWith(modFiles("imp", { "modmain.lua": 'local imp = SpawnPrefab("imp")' }));
  const now = JSON.parse((await dstlab(["check", "imp", "--json"], { cwd })).stdout);
  expectEveryField(now, JSON.parse(sample("check.json")));
  expect(now).toMatchObject({ schema: 1, findings: [{ severity: "error", kind: "undeclared-global", phase: "load" }] });
});

test("the test runner's JSON keeps its fields", async () => {
  const spec = 'it("passes", function() end) it("fails", function() assert.equal(1, 2) end) pending("waits")';
  const cwd = folderWith({ "a_spec.lua": spec });
  const now = JSON.parse((await dstlab(["test", "--bare", "a_spec.lua", "--reporter", "json"], { cwd })).stdout);
  expectEveryField(now, JSON.parse(sample("test.json")));
  expect(now).toMatchObject({ schema: 1, passed: 1, failed: 1, skipped: 1 });
});

test("the repl's history opens", () => {
  vi.stubEnv("DSTLAB_HISTORY", join(SAMPLES, "history.json"));
  expect(new History(expect.unreachable).lines).toEqual(["print(x)", "x = 1"]);
  vi.unstubAllEnvs();
});
