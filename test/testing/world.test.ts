import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { dstlab, LIBRARIES, ROOT, TIMEOUT } from "../support/dstlab.ts";
import { folderWith, modFiles } from "../support/files.ts";

const FORAGER = ["--mod", join(ROOT, "mods/forager")];

/** Each test looks at everything that the one before it spoiled. */
const SPOILERS = `
  local function look()
      local forager = Lab.spawn("forager", 0, 0)
      Lab.run(3)
      local x, _, z = forager.Transform:GetWorldPosition()
      return table.concat({ forager.GUID, x, z, GetTick(), math.random(), tostring({}), TUNING.FORAGER.HEALTH, counter(),
          tostring(rawget(_G, "LEAK")), #Lab.all("flint"), TheWorld.state.phase, TheWorld.Map:GetTileAtPoint(50, 0, 50),
          tostring(io.open("note.txt")), ("x"):upper(), forager.components.health:GetPercent() }, " ")
  end
  for round = 1, 3 do
      it("round " .. round, function()
          Lab.out(look())
          rawset(_G, "LEAK", 1)
          TUNING.FORAGER.HEALTH = 1
          io.open("note.txt", "w"):close()
          Lab.spawn("flint", 1, 1)
          Lab.terrain("ocean", 50, 50)
          Lab.phase("night")
          if round == 2 then Lab.reload() end
          require("components/health").GetPercent = function() return -1 end
          string.upper, EntityScript.AddTag = string.lower, error
      end)
  end`;

describe.each(LIBRARIES)("on $library", ({ flags, missing }) => {
  it.skipIf(missing)("gives each test the same clean world", { timeout: TIMEOUT }, async () => {
    const modmain = "local count = 0 GLOBAL.counter = function() count = count + 1 return count end";
    const cwd = folderWith(modFiles("", { "modmain.lua": modmain, "spec/a_spec.lua": SPOILERS }));
    const { code, stdout, stderr } = await dstlab(["test", ...FORAGER, ...flags], { cwd });
    const [first, ...others] = stdout.split("\n").slice(0, 3);
    expect(code, stdout + stderr).toBe(0);
    expect(first).toMatch(/ 1 nil 0 day \d+ nil X 1$/);
    expect(others).toEqual([first, first]);
  });

  it.skipIf(missing)("tells what the creature was doing when a test failed", { timeout: TIMEOUT }, async () => {
    const spec = `describe("a forager", function()
        local forager
        before_each(function() forager = Lab.spawn("forager", 0, 0) end)
        it("hears of harm", function()
            local heard = Lab.record(forager, "healthdelta")
            forager.components.health:DoDelta(-5)
            assert.same({ "healthdelta", -5 }, { heard[1].event, heard[1].data.amount })
        end)
        it("stands still", function()
            Lab.spawn("berrybush", 9, 0)
            Lab.step(30)
            assert.matches("Wander", Lab.brain(forager))
        end)
        it("never ends", function() while true do Lab.step(1) end end)
    end)`;
    const cwd = folderWith({ "a_spec.lua": spec });
    const args = ["test", ...FORAGER, ...flags, "--seed", "7", "--max-seconds", "5", "--report", "replays"];
    const { code, stdout } = await dstlab(args, { cwd });
    expect(stdout).toMatch(
      /seed 7, tick 30\n +forager at \([\d.]+, -?0.0\), state \w+, brain Priority > Free to pick > Pick berries\n/,
    );
    expect(stdout).toContain("a_spec.lua:14: the test was still running after 5 simulated seconds");
    expect([code, stdout.split("\n").at(-2)]).toEqual([1, "1 passed, 2 failed"]);
    expect(readdirSync(join(cwd, "replays"))).toContain("a-spec-a-forager-stands-still-seed-7.html");
  });
});

it("names the seeds on which a test is flaky, and covers the mod's lines", async () => {
  const cwd = folderWith(
    modFiles("", {
      "modmain.lua": "function GLOBAL.Luck(seed)\nif seed == 2 then\nreturn false\nend\nreturn true\nend",
      "scripts/unused.lua": "return 1",
      "spec/a_spec.lua": `it("is lucky", function() assert.is_true(Luck(require("dstlab/spec").seed)) end)`,
    }),
  );
  const { stdout } = await dstlab(["test", "--repeat", "3", "--coverage"], { cwd });
  expect(stdout).toContain("flaky: failed on 1 of 3 seeds: 2\n");
  const lcov = readFileSync(join(cwd, "coverage/lcov.info"), "utf8");
  expect(lcov).toContain("DA:2,3\nDA:3,1\nDA:5,2\n");
  expect(lcov).toContain("SF:scripts/unused.lua\nDA:1,0\n");
});

it("reports a mod that does not load once, and exits 3 for what only the game has", async () => {
  const specs = { "a_spec.lua": `it("a", function() Lab.spawn("dragonfly") end)`, "b_spec.lua": "" };
  const broken = await dstlab(["test"], { cwd: folderWith(modFiles("", { ...specs, "modmain.lua": "\npcall()" })) });
  expect(broken.stdout).toMatch(
    /FAIL starting the world\n.*modmain.lua:2: attempt to call global 'pcall'[\s\S]*\n0 passed, 1 failed/,
  );
  expect((await dstlab(["test"], { cwd: folderWith(specs) })).code).toBe(3);
});

it("runs the probes as the compatibility suite", async () => {
  const { code, stdout } = await dstlab(["test", "--compatibility", "--filter", "^probes/"], { cwd: folderWith({}) });
  expect([code, stdout.split("\n").at(-2)]).toEqual([0, "6 passed, 0 failed"]);
});

it("tells an assertion from a crash, shows no frame of the host, and leaves scenarios out of coverage", async () => {
  const cwd = folderWith({
    ...modFiles("", { "modmain.lua": "TUNING.WORD = 1", "scripts/unused.lua": "return 1", "demo.lua": "Lab.step(1)" }),
    "spec/a_spec.lua": `it("asserts", function() assert.equal(1, 2) end) it("crashes", function() error("boom") end)`,
  });
  const [text, json] = await Promise.all([
    dstlab(["test", "--coverage"], { cwd }),
    dstlab(["test", "--reporter", "json"], { cwd }),
  ]);
  expect(JSON.parse(json.stdout).tests.map(({ error }) => error.kind)).toEqual(["assertion", "runtime"]);
  expect(text.stdout).toContain("boom");
  expect(text.stdout).not.toContain("[host]");
  const covered = readFileSync(join(cwd, "coverage/lcov.info"), "utf8").match(/(?<=SF:).*/g);
  expect(covered).toEqual(["modinfo.lua", "modmain.lua", "scripts/unused.lua"]);
});
