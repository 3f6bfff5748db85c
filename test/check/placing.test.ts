import { expect, test } from "vitest";
import { TIMEOUT } from "../support/dstlab.ts";
import { modFiles } from "../support/files.ts";
import { brief, checker, modOf } from "./support.ts";

test("a structure that fails where its recipe forbids it is only a warning", { timeout: TIMEOUT }, async () => {
  const needsRoom = "inst:DoTaskInTime(0, function() inst.room:Hide() end)";
  const modmain = `for name, allowed in pairs({ door = false, shed = true }) do
    AddRecipe2(name, {}, GLOBAL.TECH.NONE, { placer = name .. "_placer", testfn = function() return allowed end })
  end`;
  const files = modFiles("m", modOf({ door: needsRoom, shed: needsRoom }, modmain));
  const { findings } = await checker([])(files, "m", "--only", "door", "--only", "shed", "--jobs", "1");
  expect(brief(findings.filter(({ kind }) => kind === "nil-value"))).toEqual([
    "error nil-value scripts/prefabs/shed.lua:2",
    "warning nil-value scripts/prefabs/door.lua:2",
  ]);
});
