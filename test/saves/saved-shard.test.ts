import { join } from "node:path";
import { expect, test } from "vitest";
import { DEFAULT_FILE_LIMITS } from "../../src/world/files/file-tree.ts";
import { luaData } from "../../src/world/lua-data.ts";
import { SavedShard } from "../../src/world/saves/saved-shard.ts";
import { planShards } from "../../src/world/shards/shard-plan.ts";
import { folderWith, modFiles } from "../support/files.ts";
import {
  currentWorld,
  ENCODED_USER,
  legacyWorld,
  packed,
  plain,
  playerFile,
  SESSION,
  snapshot,
  USER,
} from "./support.ts";

const open = (path: string, options = {}) => new SavedShard(path, options, DEFAULT_FILE_LIMITS);

function read(path: string) {
  const warnings: string[] = [];
  const start = open(path).read((text) => warnings.push(text));
  return { ...start, warnings, ents: luaData.fromLua(start.data?.get("ents")) };
}

const CLUSTER = {
  "Overworld/server.ini": "[SHARD]\r\nis_master = true ; the forest\r\n",
  [snapshot("Overworld", 9)]: currentWorld({ old: "{x=0,z=0}" }),
  [snapshot("Overworld", 10)]: currentWorld({ rock1: "{x=1,z=2}" }),
  [`${snapshot("Overworld", 10)}.meta`]: "return {}\0",
  "Below/server.ini": "[SHARD]\nis_master = false\nid = 77\n",
  [snapshot("Below", 10)]: currentWorld({ bat: "{x=3,z=4}" }),
};

test("a cluster's folder opens its master's newest save, and a shard's folder or a file opens that", () => {
  const root = folderWith(CLUSTER);
  expect(read(root).ents).toEqual({ rock1: [{ x: 1, z: 2 }] });
  for (const path of ["Below", "Below/save", "Below/save/session", `Below/save/session/${SESSION}`]) {
    expect(read(join(root, path)).ents).toEqual({ bat: [{ x: 3, z: 4 }] });
  }
  const older = open(join(root, snapshot("Overworld", 9)));
  expect(older.location.shards.map(({ name }) => name)).toEqual(["Overworld", "Below"]);
  expect(read(older.file).ents).toHaveProperty("old");
});

test("a shard with no save is to be generated, by its own files and with its own mods", () => {
  const root = folderWith({
    ...CLUSTER,
    "Island/server.ini": "is_master = false\nid = 5",
    "Island/worldgenoverride.lua": "return { override_enabled = true }",
    "Island/leveldataoverride.lua": Buffer.from("\uFEFFreturn {}", "utf16le"),
    "Island/modoverrides.lua": "return { palms = { enabled = true } }",
    ...modFiles("mods/palms", { "modmain.lua": "" }),
  });
  const warnings: string[] = [];
  const [below, island] = planShards({ warn: (text) => warnings.push(text) }, open(root));
  expect(below).toMatchObject({ shard: { id: "77" }, save: join(root, snapshot("Below", 10)) });
  expect(island).toMatchObject({ shard: { id: "5" }, generate: "cave", mods: [join(root, "mods/palms")] });
  expect([...(island.files?.keys() ?? [])]).toEqual(["../worldgenoverride.lua"]);
  expect(warnings).toEqual([expect.stringContaining("leveldataoverride.lua is left out: it is saved as UTF-16")]);
});

test.each([
  ["legacy", legacyWorld("log={{x=5,z=6}}")],
  ["hand-edited", `\uFEFF${currentWorld({ log: "{x=5,z=6}" })}\n`.replaceAll("\n", "\r\n")],
  ["plain", plain(legacyWorld("log={{x=5,z=6}}"))],
  ["packed", packed(currentWorld({ log: "{x=5,z=6}" }))],
])("a %s save opens by itself, under any name", (_, content) => {
  expect(read(join(folderWith({ "copy.bak": content }), "copy.bak")).ents).toEqual({ log: [{ x: 5, z: 6 }] });
});

test.each([
  ["shardindex", plain(`return {server={password="hunter2"},session_id="${SESSION}"}`)],
  ["saveindex", packed(`return {last_used_slot=2,slots={{},{server={},session_id="${SESSION}"}}}`)],
])("%s chooses among several sessions", (name, index) => {
  const others = { "save/session/0000000000000000/0000000050": legacyWorld(), [snapshot("", 3)]: legacyWorld() };
  const root = folderWith({ ...others, [`save/${name}`]: index });
  expect(open(root).file).toBe(join(root, snapshot("", 3)));
  expect(() => open(folderWith(others))).toThrow(/holds several worlds.*Give --save one of/);
});

test.each([
  ["cut off", currentWorld({ log: "{x=5,z=6}" }).slice(0, 200), "it is cut off after 200 bytes"],
  ["empty", "\0\0\0\0", "it is empty"],
  ["of another kind", "version https://example.org/spec", "it is not a world's save"],
  ["badly packed", packed(legacyWorld()).slice(0, 60), "its packed data is cut off or damaged"],
  ["short of tiles", legacyWorld().replace('tiles=""', 'tiles="VlJTTgABAAAAAQA="'), `its map's "tiles" is damaged`],
])("a save that is %s is named, with the older ones beside it", (_, content, problem) => {
  const root = folderWith({
    ...CLUSTER,
    "Overworld/modoverrides.lua": "return {}",
    [snapshot("Overworld", 11)]: content,
  });
  expect(() => read(root)).toThrow(
    `cannot open the save ${join(root, snapshot("Overworld", 11))}: ${problem}. Older saves beside it: 0000000010, 0000000009.`,
  );
});

test("what is no save says what to give", () => {
  const root = folderWith({ "Cluster_1/Master/server.ini": "", "notes/a.txt": "" });
  expect(() => open(root)).toThrow(`Give one of its clusters: ${join(root, "Cluster_1")}.`);
  expect(() => open(join(root, "notes"))).toThrow("Give a cluster's folder");
  expect(() => open(join(root, "Cluster_1"))).toThrow("has no world in save/session yet");
  expect(() => open(join(root, "absent"))).toThrow("it does not exist");
});

test("each player is read once, as they were when the world was saved", () => {
  const record = (prefab: string, data = "") => playerFile(`return {prefab="${prefab}",data={${data}}}`);
  const { players, warnings } = read(
    folderWith({
      [snapshot("", 10)]: legacyWorld(),
      [snapshot("", 4, `${USER}_`)]: record("wilson"),
      [snapshot("", 8, ENCODED_USER)]: record("wendy", `note="${"}".repeat(300)}"`),
      [snapshot("", 11, ENCODED_USER)]: record("wes"),
      [snapshot("", 9, "OU_123_")]: record("willow", `migration={sessionid="${SESSION}"}`),
      [snapshot("", 9, "KU_deleted1_")]: "",
      [snapshot("", 9, "KU_damaged1_")]: record("woodie").subarray(0, 20),
    }),
  );
  expect(players).toMatchObject([
    { userid: "OU_123", character: "willow", leaving: SESSION },
    { userid: USER, character: "wendy", leaving: undefined },
  ]);
  expect(warnings).toEqual([expect.stringMatching(/^cannot open the player's save .*0000000009: it is cut off/)]);
});

test("the server's mods are found in --mods, in the cluster and among those given", () => {
  const enabled = [1, 2, 3, 4].map((id) => `["workshop-${id}"]={enabled=true}`);
  const root = folderWith({
    [snapshot("cluster/Master", 1)]: legacyWorld(),
    "cluster/Master/modoverrides.lua": `return {${enabled},off={enabled=false}}`,
    ...modFiles("shelf/workshop-1", {}),
    ...modFiles("cluster/mods/workshop-2", {}),
    ...modFiles("shelf/workshop-3", {}),
    ...modFiles("mine/workshop-3", {}),
  });
  const { mods } = open(join(root, "cluster"), {
    modFolders: [join(root, "shelf")],
    mods: [join(root, "mine/workshop-3")],
  });
  const paths = ["shelf/workshop-1", "cluster/mods/workshop-2", "mine/workshop-3"].map((path) => join(root, path));
  expect(mods.map(({ path }) => path)).toEqual([...paths, undefined]);
});

test("a save by itself names the mods that were on", () => {
  const root = folderWith({ world: legacyWorld("", "on={active=true},off={active=false}") });
  expect(open(join(root, "world")).mods).toEqual([{ name: "on", path: undefined }]);
});

test("mods reach the world's settings and their own data, and no secret", () => {
  const secret = plain('return {server={password="hunter2"}}');
  const root = folderWith({
    "cluster.ini": "[NETWORK]\ncluster_password = hunter2",
    "cluster_token.txt": "hunter2",
    "Master/server.ini": "[SHARD]\nis_master = true\ncluster_key = hunter2",
    "Master/leveldataoverride.lua": "return {overrides={}}",
    "Master/worldgenoverride.lua": "hunter2 is no data",
    [snapshot("Master", 1)]: legacyWorld(),
    "Master/save/shardindex": secret,
    "Master/save/saveindex.bak": secret,
    "Master/save/renamed": secret,
    "Master/save/cached_userid": plain("hunter2"),
    "Master/save/notes": "hunter2",
    "Master/save/scores": packed("1,2"),
    "Master/save/mod_config_data/mine": plain("3"),
  });
  const start = read(root);
  expect([...(start.files ?? [])]).toEqual([
    ["../leveldataoverride.lua", "return {overrides={}}"],
    ["scores", "1,2"],
    ["mod_config_data/mine", "3"],
  ]);
  expect(start.warnings).toHaveLength(2);
  expect(JSON.stringify([open(root), start.warnings])).not.toContain("hunter2");
});
