import { expect, test } from "vitest";
import { checkAgreement } from "../../src/check/cluster/agreement.ts";
import { checkModSettings } from "../../src/check/cluster/mod-settings.ts";
import { ShardSetup } from "../../src/check/cluster/shard-setup.ts";
import { DEFAULT_FILE_LIMITS } from "../../src/world/files/file-tree.ts";
import { locateSave } from "../../src/world/saves/shard-folder.ts";
import { dstlab } from "../support/dstlab.ts";
import { folderWith, MODINFO, modFiles } from "../support/files.ts";
import { enabling, legacyWorld, snapshot } from "./support.ts";

const choices = (...values: string[]) => values.map((data) => `{description="",data=${data}}`);
const SOUND = {
  "Master/server.ini": "is_master = true\nserver_port = 1",
  "Caves/server.ini": "is_master = false\nserver_port = 2",
  ...modFiles("mods/workshop-1", {
    "modinfo.lua": `${MODINFO}configuration_options = {
      {name="size",default=1,options={${choices("1", "2", "1/3")}}},
      {name="",default=0,options={${choices("0")}}},
      {name="mode",default="a",options={${choices('"a"', '"b"')}}}}`,
  }),
  ...modFiles("mods/needy", { "modinfo.lua": `${MODINFO}mod_dependencies = {{workshop="workshop-1"},{absent=false}}` }),
  ...modFiles("mods/quiet", { "modinfo.lua": `${MODINFO}all_clients_require_mod = false` }),
};

function findingsFor(files: Record<string, string>) {
  const root = folderWith({ ...SOUND, ...files });
  const shards = locateSave(root, DEFAULT_FILE_LIMITS).shards.map((folder) => new ShardSetup(folder, {}));
  for (const shard of shards) checkModSettings(shard);
  checkAgreement(shards);
  const findings = shards.flatMap((shard) => shard.findings);
  return findings.map(
    ({ severity, message }) => `${severity}: ${message.replace(/\S*dstlab-\w+./g, "").replaceAll("\\", "/")}`,
  );
}

const overrides = (master: string, caves = master) => ({
  "Master/modoverrides.lua": master,
  "Caves/modoverrides.lua": caves,
});

test("a sound cluster has no findings, however its options are spelled", () => {
  const third = "size=0.33333333333333";
  expect(findingsFor(overrides(enabling(`workshop-1 ${third},mode="a",[""]=0`), enabling(`1 ${third}`)))).toEqual([]);
});

test("an option must exist, and have a value that the mod offers", () => {
  expect(findingsFor(overrides(enabling('workshop-1 size=7,mode="c",colour=1'))).slice(0, 3)).toEqual([
    "warning: Master/modoverrides.lua sets size to 7, which workshop-1 does not offer",
    'error: Master/modoverrides.lua sets mode to "c", which workshop-1 does not offer',
    "warning: Master/modoverrides.lua sets colour, which is no option of workshop-1",
  ]);
});

test("a dependency must be installed and enabled", () => {
  expect(findingsFor(overrides(enabling("needy"))).slice(0, 2)).toEqual([
    "error: needy depends on workshop-1, which is not enabled",
    "error: needy depends on absent, which is not installed",
  ]);
});

test("the shards must agree on their mods and options", () => {
  expect(findingsFor(overrides(enabling("workshop-1", "quiet"), enabling()))).toEqual([
    "warning: quiet is enabled in Master and not in Caves",
    "error: workshop-1 is enabled in Master and not in Caves",
  ]);
  expect(findingsFor(overrides(enabling("workshop-1 size=2"), enabling("workshop-1")))).toEqual([
    "warning: Master and Caves give workshop-1 different options: size",
  ]);
});

test("there is one master, and each shard has its own port and a save of the same age", () => {
  const saves = { [snapshot("Master", 9)]: legacyWorld(), [snapshot("Caves", 4)]: legacyWorld() };
  expect(findingsFor({ ...saves, "Caves/server.ini": SOUND["Master/server.ini"] })).toEqual([
    "error: Caves and Master are both the master",
    "warning: Caves and Master have the same server_port",
    "warning: Master is at save 9 and Caves at 4, so one ran without the other",
  ]);
});

test("files that cannot be read are findings, and the check goes on", () => {
  expect(
    findingsFor({ ...overrides("return {\n a = ,}", enabling()), [snapshot("Caves", 4)]: "return {map={" }),
  ).toEqual([
    expect.stringMatching(/^error: Master\/modoverrides.lua:2: /),
    expect.stringMatching(/^error: cannot open the save Caves.*it is cut off/),
  ]);
});

test.each([["check"], ["run", "--save"]])("%s says that a server's world needs the game", async (...command) => {
  const { code, stderr } = await dstlab([...command, folderWith(SOUND), "--no-game"]);
  expect([code, stderr]).toEqual([2, expect.stringContaining("needs the game's own scripts. Add --game")]);
});
