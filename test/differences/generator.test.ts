import { beforeEach, expect, test } from "vitest";
import { Comparison, describe } from "../../scripts/differences/compare.ts";
import { search } from "../../scripts/differences/search.ts";
import { type Surveys, sequenceFor } from "../../scripts/differences/sequence.ts";
import { Stage } from "../../scripts/differences/stage.ts";
import { Surveyor } from "../../scripts/differences/survey.ts";
import { folderWith } from "../support/files.ts";

/** A library whose `counter` is this one. */
function stageWith(added: string): Stage {
  const counter = `local Counter = Class(function(self, inst)
    self.inst = inst
    self.total = 0
end)
function Counter:Add(amount)
    self.total = self.total + ${added}
end
function Counter:Get()
    return self.total
end
return Counter`;
  return new Stage({ overlay: folderWith({ "components/counter.lua": counter }) });
}

let right: Stage;
let wrong: Stage;
let surveys: Surveys;

// The overlay's folder lasts for one test only, and is read while the stage starts.
beforeEach(() => {
  if (surveys) return;
  [right, wrong] = [stageWith("amount"), stageWith("math.max(0, amount)")];
  surveys = { counter: right.inspect((world) => new Surveyor(world).survey("counter")) };
}, 120_000);

const SEEDS = Array.from({ length: 20 }, (_, seed) => seed);

test("a fault that needs a negative argument is found and shrunk to three lines", () => {
  const { findings } = search("counter", SEEDS, surveys, [right, wrong], new Set());
  const field = findings.find(({ title }) => title === "field counter.total");
  expect(field?.shortest.lines).toEqual([
    'e = bare("e", "counter")',
    "c = e.components.counter",
    expect.stringMatching(/^say\(c:Add\(-\d+\)\)$/),
  ]);
  expect(describe(findings[0].shortest)).toMatch(/-- {3}game {6}e counter.total: -\d+\n/);
});

test("a library does not differ from itself, and a seed gives one sequence", () => {
  expect(search("counter", SEEDS, surveys, [right, right], new Set()).differing).toBe(0);
  expect(sequenceFor("counter", 3, surveys)).toEqual(sequenceFor("counter", 3, surveys));
  expect(sequenceFor("counter", 3, surveys)).not.toEqual(sequenceFor("counter", 4, surveys));
});

test("a sequence leaves nothing behind for the next", () => {
  const look = ['Lab.step(20) say(GetTime(), Lab.find("log"), TheWorld.state.isnight, math.random())'];
  const before = right.run(look, {});
  right.run(
    [
      'item("log") TheWorld:DoTaskInTime(.5, spy("late")) Lab.step(5) dice(.1) TheWorld.state.isnight = true',
      'error("stop")',
    ],
    {},
  );
  expect(right.run(look, {})).toEqual(before);
});

test("errors and prose are never shown, and what is unsupported is named", () => {
  const lines = ["say(STRINGS.NAMES.LOG)", 'error("secret")', "say(1)"];
  expect(right.run(['say(("Some words"):reverse())'], {})).toEqual([["says: text"]]);
  expect(right.run(lines, {}).slice(1)).toEqual([["raises"]]);
  expect(right.run(['SpawnPrefab("bearger")'], {})).toEqual([["unsupported: prefab bearger"]]);
});

test("what hangs on the order of pairs is no difference", () => {
  const backwards = { run: (lines: string[]) => right.run(lines, {}, -1) };
  const verdict = new Comparison(right, backwards, {}).judge(["each(pairs({ a = 1, b = 2 }))"]);
  expect(verdict).toMatchObject({ differences: [], isUnsteady: true });
});
