import { readFileSync } from "node:fs";
import { join } from "node:path";
import { inflateSync } from "node:zlib";
import { expect, test } from "vitest";
import { pack, unpack } from "../../src/report/replay/packing.ts";
import type { Replay } from "../../src/report/replay/replay.ts";
import { dstlab } from "../support/dstlab.ts";
import { folderWith } from "../support/files.ts";

test("--map draws the ground and the marked prefabs where they are", async () => {
  const cwd = folderWith({ "scene.lua": 'Lab.terrain("ocean", -200, 100, -100, 200) Lab.spawn("flint", 400, -40)' });
  const flags = ["--scenario", "scene.lua", "--map", "map.png", "--mark", "flint", "--mark", "unicorn"];
  const { code, stderr } = await dstlab(["run", ...flags], { cwd });
  expect([code, stderr]).toEqual([0, expect.stringContaining("--mark unicorn: this world has no such")]);

  const png = readFileSync(join(cwd, "map.png"));
  const side = png.readUInt32BE(16);
  const rows = inflateSync(png.subarray(png.indexOf("IDAT") + 4));
  const colourAt = (x: number, z: number) => {
    const [column, row] = [x, z].map((units) => Math.floor(side / 2 + (units * 3) / 4 + 1));
    return rows.readUIntBE(row * (1 + 3 * side) + 1 + 3 * column, 3).toString(16);
  };
  expect([colourAt(0, 0), colourAt(-150, 150), colourAt(400, -40)]).toEqual(["8fae5b", "3d7f9c", "ff3b30"]);
  expect(png.subarray(-8).toString("hex")).toBe("49454e44ae426082");
});

test.each([
  [["--map", "map.jpg"], "ends in .png"],
  [["--mark", "flint"], "Add --map"],
])("%j is refused", async (flags, advice) => {
  const { code, stderr } = await dstlab(["run", ...flags], { cwd: folderWith({}) });
  expect([code, stderr]).toEqual([2, expect.stringContaining(advice)]);
});

test("the page keeps only what changed of each terrain, and gets all of it back", () => {
  const changes = [
    [1, 5, 6, 4, 1, 7],
    [1, 5, 6, 1, 3, 1, 6, 2, 1, 7],
    [1, 16],
  ];
  const values = changes.map((runs) => ({ width: 4, height: 4, tileSize: 4, tiles: {}, runs }));
  const replay = { actors: [], terrain: { ticks: [0, 1, 2], values } } as unknown as Replay;
  expect(pack(replay).terrain.values[1].runs).toEqual([1, 3, 1, 6, 2]);
  expect(unpack(pack(replay))).toEqual(replay);
});
