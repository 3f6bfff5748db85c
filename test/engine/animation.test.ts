import { describe, expect, test } from "vitest";
import { animZip, startEngine } from "./support.ts";

function startAnimated(
  files: Record<string, Uint8Array> = { "../mods/m/anim/imp.zip": animZip("imp", { hop: 10, idle: 20 }) },
) {
  const lab = startEngine({}, files);
  const assets = Object.keys(files).map((file) => `{ type = "ANIM", file = "${file}" }`);
  lab.run(`TheSim:RegisterPrefab("imp", { ${assets.join(", ")} }, {})
    anim = make("a", 0, 0, "AnimState").AnimState anim:SetBank("IMP")`);
  return lab;
}

describe("an animation of known length", () => {
  test("ends on time, and is then done", () => {
    const { run, step, heard, all } = startAnimated();
    run(`anim:PlayAnimation("hop")`);
    step(4);
    expect(all("anim:GetCurrentAnimationFrame(), anim:GetCurrentAnimationNumFrames(), anim:AnimDone()")).toEqual([
      4,
      10,
      false,
    ]);
    step(30);
    expect(heard()).toEqual(["10 a animover", "10 a animqueueover"]);
    expect(all(`anim:GetCurrentAnimationFrame(), anim:AnimDone(), anim:IsCurrentAnimation("HOP")`)).toEqual([
      9,
      true,
      true,
    ]);
  });

  test("is followed by what was pushed, which loops unless told not to", () => {
    const { run, step, heard, get } = startAnimated();
    run(`anim:PlayAnimation("hop") anim:PushAnimation("idle")`);
    step(55);
    expect([heard(), get("anim:AnimDone()")]).toEqual([["10 a animover", "30 a animover", "50 a animover"], false]);
    run(`anim:PushAnimation("hop", false)`);
    step(50);
    expect(heard()).toEqual(["70 a animover", "80 a animover", "80 a animqueueover"]);
  });

  test.each([
    ["anim:SetFrame(6)", 4],
    ["anim:SetTime(0.1)", 7],
    ["anim:SetDeltaTimeMultiplier(2)", 5],
    ["anim:SetDeltaTimeMultiplier(0.5)", 20],
    [`anim:PlayAnimation("idle")`, 20],
  ])("after %s ends at tick %d", (change, tick) => {
    const { run, step, heard } = startAnimated();
    run(`anim:PlayAnimation("hop") ${change}`);
    step(40);
    expect(heard()).toEqual([`${tick} a animover`, `${tick} a animqueueover`]);
  });

  test("stands still while paused or posed", () => {
    const { run, step, heard } = startAnimated();
    run(`anim:SetPercent("hop", 0.5)`);
    step(20);
    run(`anim:PlayAnimation("hop") anim:Pause()`);
    step(20);
    run("anim:Resume()");
    step(20);
    expect(heard()[0]).toBe("50 a animover");
  });

  test("keeps its own frame rate", () => {
    const { run, all } = startAnimated({ "../mods/m/anim/imp.zip": animZip("imp", { hop: 20 }, 40) });
    run(`anim:PlayAnimation("hop")`);
    expect(all("anim:GetCurrentAnimationLength(), anim:GetCurrentAnimationNumFrames()")).toEqual([0.5, 20]);
  });
});

describe("the zips", () => {
  test("of a mod win over the game's, which are read only as far as needed", () => {
    const { run, get, reads } = startAnimated({
      "anim/imp.zip": animZip("imp", { hop: 5, idle: 6 }),
      "anim/other.zip": animZip("other", { hop: 7 }),
      "../mods/m/anim/imp.zip": animZip("imp", { hop: 8 }),
    });
    const frames = (name: string) => run(`anim:PlayAnimation("${name}")`) && get("anim:GetCurrentAnimationNumFrames()");
    expect([frames("hop"), frames("idle"), frames("hop")]).toEqual([8, 6, 8]);
    expect(reads).toEqual(["../mods/m/anim/imp.zip", "anim/imp.zip"]);
  });

  test("that are damaged are named in the log, and their animations get the fallback", () => {
    const { run, get, log } = startAnimated({ "../mods/m/anim/imp.zip": animZip("imp", { hop: 10 }).slice(0, 40) });
    run(`anim:PlayAnimation("hop")`);
    expect(get("anim:GetCurrentAnimationLength()")).toBe(1);
    expect(log).toEqual([expect.stringContaining("Cannot read ../mods/m/anim/imp.zip")]);
  });
});

test("an animation of unknown length outlasts its state's timeline", () => {
  const { run, step, heard, get } = startAnimated({});
  run(`a.sg = { timelineindex = 1, currentstate = { timeline = { { time = 0.2 }, { time = 1.5 } } } }
    anim:PlayAnimation("attack")`);
  expect(get("anim:GetCurrentAnimationLength()")).toBeGreaterThan(1.5);
  step(45);
  run("a.sg.timelineindex = nil");
  step(5);
  expect(heard()).toEqual(["46 a animover", "46 a animqueueover"]);
});

test("an animation of unknown length does not wait for an empty timeline", () => {
  const { run, step, heard } = startAnimated({});
  run(`a.sg = { timelineindex = 1, currentstate = { timeline = {} } } anim:PlayAnimation("chop_pre")`);
  step(40);
  expect(heard()).toEqual(["30 a animover", "30 a animqueueover"]);
});
