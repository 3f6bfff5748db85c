import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import type { Finding } from "../../src/check/finding.ts";
import { ModSource } from "../../src/check/static/mod-source.ts";
import { Examination } from "../../src/check/worldgen/examination.ts";
import { doubtSecondLandmarks } from "../../src/check/worldgen/landmarks.ts";
import { gaveUp, generate } from "../../src/world/generation/generate.ts";
import { choosePreset } from "../../src/world/generation/parameters.ts";
import { thinOut } from "../../src/world/generation/thinning.ts";
import { World } from "../../src/world/index.ts";
import { dig, entriesIn } from "../../src/world/saves/stored-file.ts";
import { readWorld } from "../../src/world/saves/world-file.ts";
import { brief } from "../check/support.ts";
import { folderWith } from "../support/files.ts";
import { settingFor } from "./support.ts";

beforeEach(() => void vi.stubEnv("DSTLAB_CACHE", folderWith({})));
afterEach(() => void vi.unstubAllEnvs());

describe("generation", () => {
  test("gives a save that opens, whatever a prefab is called", () => {
    const { text = "" } = generate(settingFor(`ROOMS[1] = { places = 'odd "name"' }`), true);
    expect(dig(readWorld(text), "ents", "rock", 1, "x")).toBe(7);
    expect(dig(readWorld(text), "ents", 'odd "name"', 1, "x")).toBe(0);
  });

  test("is thinned to a sample of each kind of thing, and all that have an id or a scenario", () => {
    const trees = Array.from({ length: 100 }, (_, x) => `{x=${x}}`);
    const rare = "{x=101,data={burnt=true}},{x=102,id=5},{x=103,scenario='trap'}";
    const world = readWorld(`return {meta={},map={topology={}},ents={tree={${trees}},rock={${trees},${rare}}}}`);
    thinOut(world);
    const places = (prefab: string) => entriesIn(dig(world, "ents", prefab)).map(([, record]) => dig(record, "x"));
    expect(places("tree")).toEqual(Array.from({ length: 20 }, (_, index) => 5 * index));
    expect(places("rock").slice(-3)).toEqual([101, 102, 103]);
  });

  test("comes from the cache until the seed, or a file that it read, changes", () => {
    const setting = settingFor('ROOMS[1] = { places = "tent" }');
    const runs = (seed = setting.seed) => generate({ ...setting, seed, world: setting.open() }, true).runs.length;
    expect([runs(), runs(), runs(8)]).toEqual([1, 0, 1]);
    writeFileSync(join(setting.folder, "glade/modmain.lua"), "print(1)");
    expect(runs()).toBe(0);
    writeFileSync(join(setting.folder, "glade/modworldgenmain.lua"), 'ROOMS[1] = { places = "hut" }');
    expect(runs()).toBe(1);
  });

  test("gives up after ten tries, and says why", () => {
    const generated = generate(settingFor('ROOMS[1] = { required_prefabs = { "hut" } }'), true);
    expect(generated.text).toBeUndefined();
    expect(gaveUp(generated).message).toContain("10 x PANIC: missing required prefab [hut]");
  });

  test("is refused without the game, and names the presets that there are", () => {
    const presets = [
      { id: "PLAIN", location: "forest" },
      { id: "DEEP", location: "cave" },
    ];
    expect(() => new World({ generate: "forest" })).toThrow("Add --game PATH");
    expect([choosePreset(presets, "cave").id, choosePreset(presets, undefined, "deep").id]).toEqual(["DEEP", "DEEP"]);
    expect(() => choosePreset(presets, "moon")).toThrow("Use one of forest, cave.");
    expect(() => choosePreset(presets, "forest", "DEEP")).toThrow("Use --generate cave.");
    expect(() => choosePreset(presets, "forest", "HARD")).toThrow("Use one of PLAIN.");
  });
});

describe("check's look at generation", () => {
  test("doubts a failure in starting a second of what the world holds once, and no player makes", () => {
    const world = "return {meta={},map={topology={}},ents={hive={{}},throne={{}},tree={{},{}}}}";
    const failing = (cause: string, subject: string) => ({ severity: "error", trial: [{ cause, subject }] }) as Finding;
    const steps = [
      ["live", "hive"],
      ["hit", "hive"],
      ["spawn", "throne"],
      ["live", "tree"],
      ["live", "imp"],
    ];
    const findings = doubtSecondLandmarks(
      steps.map(([cause, subject]) => failing(cause, subject)),
      world,
      new Set(["throne"]),
    );
    expect(findings.map(({ severity }) => severity)).toEqual(["warning", "error", "error", "error", "error"]);
  });

  function findingsOf(modworldgenmain: string, level?: string) {
    const setting = settingFor(modworldgenmain, level);
    const sources = setting.world.mods.map((mod) => new ModSource(setting.world, mod));
    return brief(
      new Examination({ ...setting, sources, what: "it", isOwnLevel: false, progress() {} }).findings as never,
    );
  }

  test.each([
    ["a sound mod", 'ROOMS[1] = { tags = { "Shady" }, places = "hut", required_prefabs = { "hut" } }', []],
    [
      "a hook that crashes before the story",
      'function LEVEL_HOOK()\nerror("no") end',
      ["error runtime-error modworldgenmain.lua:2"],
    ],
    ["an error that the game only logs", "\nTheNet:IsDedicated()", ["error undeclared-global modworldgenmain.lua:2"]],
    [
      "a crash in the game's code, at the name that it was given",
      '-- "Shadey"\nROOMS[1] = {\ntags = { "Shady",\n"Shadey" } }',
      ["error nil-value modworldgenmain.lua:4"],
    ],
    [
      "a required prefab that nothing places",
      'local note = "hut"\n\n\n\n\nROOMS[1] = { required_prefabs = { "hut" } }',
      ["error required-prefab modworldgenmain.lua:6"],
    ],
    [
      "a set piece that never fits",
      'ROOMS[1] = { too_large = "Castle" }',
      ["warning not-placed modworldgenmain.lua:1"],
    ],
    ["a set piece that fits with the next seed", 'ROOMS[1] = { too_large = SEED == 7 and "Castle" }', []],
  ])("%s", (_, source, expected) => {
    expect(findingsOf(source)).toEqual(expected);
  });

  test("does not blame a mod when the game alone fails too", () => {
    expect(findingsOf("ROOMS = {}", "portal")).toEqual(["warning generation-fails modworldgenmain.lua:undefined"]);
  });
});
