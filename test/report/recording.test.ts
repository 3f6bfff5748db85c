import { spawn } from "node:child_process";
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { describe, expect, onTestFinished, test } from "vitest";
import { dstlab, LIBRARIES, ROOT, TIMEOUT } from "../support/dstlab.ts";
import { folderWith, modFiles } from "../support/files.ts";
import { AWKWARD, readTrace, runMoody } from "./support.ts";

for (const { library, flags, missing } of LIBRARIES) {
  describe.skipIf(missing)(`recording on ${library}`, { timeout: TIMEOUT }, () => {
    /** Runs the scenario with and without recording, which must print the same. */
    async function record(scenario: string) {
      const file = join(folderWith({}), "new folder", "run.jsonl");
      const plain = await runMoody(scenario, ...flags);
      const recorded = await runMoody(scenario, ...flags, "--trace", file, "--why", "moody");
      expect([plain.code, recorded.code], recorded.stderr).toEqual([0, 0]);
      expect(recorded.stdout.slice(0, plain.stdout.length)).toBe(plain.stdout);
      const trace = readTrace(file);
      const { id } = trace.find(({ prefab }) => prefab === "moody");
      const own = (type: string) => trace.filter((record) => record.type === type && record.id === id);
      return { trace, own, printed: plain.stdout, story: recorded.stdout.slice(plain.stdout.length) };
    }

    test("the trace and the story tell what a creature did, and why", async () => {
      const { trace, own, printed, story } = await record("moods");
      expect(trace[0]).toMatchObject({ type: "header", schema: 1, mods: ["moody"], ticksPerSecond: 30 });
      expect(trace.at(-1)).toEqual({ type: "end", tick: expect.any(Number) });

      const { nodes } = trace.find(({ type }) => type === "tree");
      expect(nodes.map(({ parent, kind, built }) => `${parent} ${kind} ${built.line}`)).toEqual([
        ...["-1 PriorityNode 21", "0 WhileNode 22", "1 ConditionNode 22", "1 StandStill 22"],
        ...["0 IfNode 23", "4 ConditionNode 23", "4 ActionNode 23", "0 DoAction 24", "0 Wander 25", "0 StandStill 26"],
      ]);
      expect(nodes[0].built.file).toMatch(/moodybrain\.lua$/);
      const marks = own("think").map((think) => think.marks);
      expect(marks).toEqual(expect.arrayContaining(["RFF-FF-FR-", "R-------R-", "RRSR------", "RFF-FF-R--"]));

      const endings = own("action").filter(({ outcome }) => outcome !== "started");
      expect(endings.map(({ action, outcome, cause, reason }) => [action, cause ?? outcome, reason])).toEqual([
        ["MOODY_POKE", "succeeded", undefined],
        ["MOODY_OPEN", "refused", "LOCKED"],
        ["MOODY_FLY", "unhandled", undefined],
        ["MOODY_POKE", "invalid", undefined],
        ["MOODY_POKE", "interrupted", undefined],
      ]);
      expect(own("health").map(({ health }) => health)).toEqual([50, 30]);
      const friend = { entity: own("target")[0].target };
      expect(own("event").find(({ event }) => event === AWKWARD).data).toEqual({ [AWKWARD]: AWKWARD, friend });
      expect(own("state").map(({ state }) => state)).toEqual(expect.arrayContaining(["idle", "walk_start", "act"]));
      expect(own("destination").map(({ destination }) => destination)).toContainEqual({ entity: endings[0].target });
      expect(Object.values(trace.findLast(({ type }) => type === "terrain").tiles)).toContainEqual({
        name: "OCEAN_COASTAL",
        kind: "ocean",
      });

      const places = [...printed.matchAll(/^at (\S+) (\S+) (\S+)$/gm)].map((match) => match.slice(1).map(Number));
      const moves = own("move");
      expect(moves.length).toBeLessThan(places.length / 4);
      for (const [tick, x, z] of places) {
        const move = moves.findLast((record) => record.tick <= tick);
        expect(Math.abs(move.x + move.dx * (tick - move.tick) - x)).toBeLessThan(0.051);
        expect(Math.abs(move.z + move.dz * (tick - move.tick) - z)).toBeLessThan(0.051);
      }

      expect(story).toMatch(
        /branch Wander {2}\[moodybrain.lua:25\]\n +not Angry › StandStill: “Angry” is false \(inst.angry\)/,
      );
      expect(story).toMatch(/action MOODY_OPEN flint #\d+ failed: the action's function refused \(LOCKED\)/);
      expect(story).toMatch(/flips {2}\d+ times in \S+ s between Angry › StandStill and Wander/);
      expect(story).toContain(`3 of 5 branches ran, in the 2 creatures with this tree. These never did:
  ${AWKWARD} › Break: always failed  [moodybrain.lua:23]
  StandStill: never tried  [moodybrain.lua:26]`);
    });

    test("Lua cannot tell that it is recorded, through threads, edited trees and a reload", async () => {
      const { trace, own, printed, story } = await record("surgery");
      expect(printed).toContain("woke at");
      expect(own("event").map(({ event }) => event)).toContain("doze");
      expect(story).toMatch(/branch Added later {2}\[surgery.lua:17\]/);

      const reload = trace.findIndex(({ type }) => type === "reload");
      const [, reborn] = trace.filter(({ prefab }) => prefab === "moody");
      expect(own("remove")).toHaveLength(1);
      expect(trace.slice(reload)).toContainEqual(expect.objectContaining({ type: "think", id: reborn.id }));
      const ticks = trace.slice(1).map(({ tick }) => tick);
      expect(ticks).toEqual(ticks.toSorted((a, b) => a - b));
    });
  });
}

describe("the recording flags", { timeout: TIMEOUT }, () => {
  test("a mod that fails to load still gets its report and trace", async () => {
    const cwd = folderWith(modFiles("m", { "modmain.lua": "\nSpawnPrefab('x')" }));
    const { code } = await dstlab(["run", "m", "--report", "r.html", "--trace", "t.jsonl", "--why", "x"], { cwd });
    expect([code, existsSync(join(cwd, "r.html"))]).toEqual([1, true]);
    expect(readTrace(join(cwd, "t.jsonl")).at(-1).crash.site).toMatchObject({ line: 2, source: "SpawnPrefab('x')" });
  });

  test("dstlab test writes a page for the failed test alone", async () => {
    const spec =
      'it("passes", function() end) it("fails", function() Lab.spawn("rabbit", 0, 0) Lab.run(2) assert(false) end)';
    const cwd = folderWith(modFiles("", { "modmain.lua": "", "spec/a_spec.lua": spec }));
    expect((await dstlab(["test", "--report", "out"], { cwd })).code).toBe(1);
    const pages = readdirSync(join(cwd, "out"));
    expect(pages).toEqual([expect.stringContaining("fails")]);
    const [, data] = /id="replay"[^>]*>([^<]*)/.exec(readFileSync(join(cwd, "out", pages[0]), "utf8")) ?? [];
    const { actors, crash } = JSON.parse(gunzipSync(Buffer.from(data, "base64")).toString());
    expect(actors).toMatchObject([{ prefab: "rabbit", trees: [0] }]);
    expect(crash.site.file).toMatch(/a_spec\.lua$/);
  });

  test.each([
    [["--report", "s.lua"], "s.lua is given twice"],
    [["--trace", "other.lua"], "cannot write the trace other.lua"],
    [["--report", "."], "cannot write the report .: it is a folder"],
    [["--why", "rabit"], "--why rabit: the run had no such entity. These had brains: rabbit."],
  ])("%j is refused, and harms no file", async (flags, message) => {
    const files = { "s.lua": 'Lab.spawn("rabbit", 0, 0) Lab.step(2)', "other.lua": "return 1" };
    const cwd = folderWith(files);
    const { code, stderr } = await dstlab(["run", "--scenario", "s.lua", ...flags], { cwd });
    expect([code, stderr]).toEqual([2, expect.stringContaining(message)]);
    for (const [name, text] of Object.entries(files)) expect(readFileSync(join(cwd, name), "utf8")).toBe(text);
  });

  test("--watch runs again for the mod and for a scenario's module, and outlives an error", async () => {
    const cwd = folderWith({
      ...modFiles("m", { "modmain.lua": "TUNING.WORD = 'one'" }),
      "s.lua": 'Lab.out(TUNING.WORD .. require("mark"))',
      "mark.lua": 'return "."',
    });
    const args = [join(ROOT, "bin/dstlab.js"), "run", "m", "--scenario", "s.lua", "--report", "m/r.html", "--watch"];
    const child = spawn(process.execPath, args, { cwd, env: { ...process.env, DSTLAB_GAME: "" } });
    onTestFinished(() => void child.kill());
    const text = { stdout: "", stderr: "" };
    child.stdout.on("data", (chunk) => (text.stdout += chunk));
    child.stderr.on("data", (chunk) => (text.stderr += chunk));
    const runs = (count: number) =>
      expect.poll(() => text.stderr.match(/Waiting for/g)?.length, { timeout: TIMEOUT }).toBe(count);

    await runs(1);
    writeFileSync(join(cwd, "m/modmain.lua"), "error('oops')");
    await runs(2);
    writeFileSync(join(cwd, "m/modmain.lua"), "TUNING.WORD = 'two'");
    await runs(3);
    writeFileSync(join(cwd, "mark.lua"), 'return "!"');
    await runs(4);
    expect(text.stderr).toContain("oops");
    await expect.poll(() => text.stdout).toBe("one.\ntwo.\ntwo!\n");
  });
});

test("an action that a state gives up and then does itself is a success", { timeout: TIMEOUT }, async () => {
  const cwd = folderWith({
    "s.lua": `
      local giant = Lab.spawn("deerclops", 0, 0)
      giant:StopBrain()
      giant:PushBufferedAction(BufferedAction(giant, Lab.spawn("treasurechest", 2, 0), ACTIONS.HAMMER))
      Lab.step(90)`,
  });
  const { stdout } = await dstlab(["run", "--scenario", "s.lua", "--why", "deerclops"], { cwd });
  expect(stdout.match(/HAMMER treasurechest #\d+ .*/g)?.at(-1)).toMatch(/succeeded$/);
});
