import { expect, test } from "vitest";
import { WorkerDied, WorkerPool } from "../../src/world/worker-pool.ts";
import { TIMEOUT } from "../support/dstlab.ts";
import { modFiles } from "../support/files.ts";
import { brief, checker, ITEM, modOf } from "./support.ts";

test("a client on a thread of its own gives the same report", { timeout: TIMEOUT }, async () => {
  const hooks = `AddPrefabPostInit("pebble", function(inst) inst.components.inventoryitem.nobounce = true end)
AddPlayerPostInit(function() if not GLOBAL.TheWorld.ismastersim then (function() end)() end end)`;
  const files = modFiles("m", modOf({ pebble: ITEM }, hooks));
  const [alone, shared] = await Promise.all(["1", "2"].map((jobs) => checker([])(files, "m", "--jobs", jobs)));
  expect(brief(alone.findings)).toEqual(["error server-only-component modmain.lua:2"]);
  expect(alone.coverage.unreached).toEqual([]);
  expect({ ...shared, mods: [] }).toEqual({ ...alone, mods: [] });
});

test("a worker that runs out of memory costs only its own task", async () => {
  const pool = new WorkerPool<string, string, string>("../test/fixtures/greedy-worker.mjs", undefined, 1, 32);
  const notes: string[] = [];
  const tasks = ["first", "hoard", "last"].map((task) => pool.run(task, (note) => notes.push(note)));
  const results = await Promise.all(tasks.map((task) => task.catch((error) => error)));
  await pool.close();
  expect(results).toEqual(["FIRST", new WorkerDied("its thread ran out of memory"), "LAST"]);
  expect(notes).toEqual(["began first", "began last"]);
});
