import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { World } from "../../src/world/index.ts";
import { TIMEOUT } from "../support/dstlab.ts";
import { folderWith, MODINFO, modFiles } from "../support/files.ts";

function load(mods: Record<string, Record<string, string>>) {
  const root = folderWith(Object.assign({}, ...Object.entries(mods).map(([name, files]) => modFiles(name, files))));
  const written = { stdout: "", stderr: "" };
  World.create({
    mods: Object.keys(mods).map((name) => join(root, name)),
    stdout: (bytes) => {
      written.stdout += Buffer.from(bytes).toString();
    },
    warn: (text) => {
      written.stderr += text;
    },
  }).dispose();
  return written;
}

const announcing = (name: string, info: string) => ({
  "modinfo.lua": `${MODINFO}${info}`,
  "modmain.lua": `GLOBAL.io.stdout:write("${name} ")`,
});

describe("the mod loader", { timeout: TIMEOUT }, () => {
  test("loads by falling priority, and then by name", () => {
    const { stdout } = load({
      a: announcing("a", 'name = "Zebra"'),
      b: announcing("b", "priority = -1"),
      c: announcing("c", 'name = "Ant"'),
      d: announcing("d", "priority = 2.5"),
    });
    expect(stdout).toBe("d c a b ");
  });

  test("warns of a dependency that was not given", () => {
    const needs = 'mod_dependencies = { { workshop = "workshop-1", ["Sample"] = true }, { ["absent"] = false } }';
    const { stderr } = load({ a: announcing("a", `name = "Needy" ${needs}`), b: announcing("b", "") });
    expect(stderr).toContain("a depends on absent");
    expect(stderr).not.toContain("workshop-1");
  });

  test("fails on an asset that the mod's folder lacks", () => {
    const modmain = 'Assets = { Asset("ANIM", MODROOT .. "anim/gone.zip") }';
    expect(() => load({ a: { "modmain.lua": modmain } })).toThrow(/the asset .*gone\.zip is in neither/);
  });

  test("fails on a prefab file that is not there", () => {
    expect(() => load({ a: { "modmain.lua": 'PrefabFiles = { "gone" }' } })).toThrow("prefabs/gone did not load");
  });

  test("loads a mod's file in place of the game's prefab file of that name", () => {
    const { stdout } = load({
      a: {
        "scripts/prefabs/klaus.lua": 'return Prefab("klaus", CreateEntity)',
        "modmain.lua": 'AddSimPostInit(function() GLOBAL.io.stdout:write(GLOBAL.SpawnPrefab("klaus").prefab) end)',
      },
    });
    expect(stdout).toBe("klaus");
  });
});
