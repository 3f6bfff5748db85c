import { expect, it } from "vitest";
import { dstlab } from "../support/dstlab.ts";
import { folderWith, modFiles } from "../support/files.ts";

it("warns in a run of an asset that is neither the mod's nor the game's", async () => {
  const declared = ["anim/mine.zip", "anim/rabbit_build.zip", "anim/gone.zip"].map(
    (path) => `Asset("ANIM", "${path}")`,
  );
  const cwd = folderWith(modFiles("imp", { "modmain.lua": `Assets = { ${declared} }`, "anim/mine.zip": "" }));
  const { code, stderr } = await dstlab(["run", "imp", "--seconds", "0"], { cwd });
  expect(stderr).toContain("imp declares assets that are neither in it nor known to be the game's: anim/gone.zip. ");
  expect(code).toBe(0);
});

it("ends a mod's count through the game's numbered atlases", async () => {
  const count = `local n = 1 while GLOBAL.softresolvefilepath("images/inventoryimages" .. n .. ".xml") do n = n + 1 end`;
  const cwd = folderWith(modFiles("imp", { "modmain.lua": `${count} print("atlases", n - 1)` }));
  expect((await dstlab(["run", "imp", "--seconds", "0"], { cwd })).stderr).toMatch(/atlases\s+4\b/);
});
