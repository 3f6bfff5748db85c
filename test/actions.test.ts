import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { DOCUMENTED_ACTIONS, DOCUMENTED_COLLECTORS } from "./support/documented-actions.ts";
import { dstlab, LIBRARIES, ROOT, TIMEOUT } from "./support/dstlab.ts";

const SCENARIOS = join(ROOT, "test", "scenarios");
const words = (text: string) => text.match(/\S+/g) ?? [];
const read = (...path: string[]) => readFileSync(join(...path), "utf8");

describe("the replayed situations", () => {
  // Each function's name is followed by its outcomes, one an indented line.
  const blocks = read(SCENARIOS, "actions", "situations.expected").matchAll(/^(\S+)\n((?: .*\n)*)/gm);
  const outcomes = new Map([...blocks].map(([, name, lines]) => [name, lines]));

  test("run every documented action to its end", () => {
    expect(words(DOCUMENTED_ACTIONS).filter((id) => !outcomes.get(`${id}.fn`)?.includes("->"))).toEqual([]);
  });

  test("have every documented collector offer an action", () => {
    const names = Object.entries(DOCUMENTED_COLLECTORS).flatMap(([kind, components]) =>
      words(components).map((component) => `${kind}.${component}`),
    );
    expect(names).toHaveLength(141);
    expect(names.filter((name) => !/-> [A-Z]/.test(outcomes.get(name) ?? ""))).toEqual([]);
  });
});

describe("forms that only the documentation has", { timeout: TIMEOUT }, () => {
  const warningsOf = async (scenario: string) => {
    const { stderr } = await dstlab(["run", "--scenario", join(SCENARIOS, "documented-forms", `${scenario}.lua`)]);
    return stderr.split("\n").filter((line) => line.includes("the real game lacks it"));
  };
  const FORMS = {
    nodes: [
      ["BehaviorNode", "BehaviourNode"],
      ["FAILURE", "FAILED"],
      ["GoToEntity", "Approach"],
      ["GoToPoint", "Leash"],
      ["FindItem", "DoAction"],
      ["FindFood", "DoAction"],
      ["Doaction", "DoAction"],
      ["Calling an action", "BufferedAction"],
      ["FindTarget", "SetRetargetFunction"],
      ["AttackTarget", "ChaseAndAttack"],
      ["The Sleep node", "sleeper"],
      ["IfNode", '"name"'],
      ["Wander", "minwalktime"],
      ["inst.behaviourtree", "SetBrain"],
    ],
    calls: [
      ["GetAction", "ACTIONS.ATTACK"],
      ["ACTIONS.EXAMINE", "ACTIONS.LOOKAT"],
      ["ACTIONS.USE", "ACTIONS.USEITEM"],
      ["ACTIONS.OPEN", "ACTIONS.RUMMAGE"],
      ["ACTIONS.INTERACT", "ACTIONS.INTERACT_WITH"],
      ["MakeRangeCheckFn", "IsNear"],
      ["An action handler", "state's name"],
      ["inst:CollectActions", "(kind, doer"],
      ["GetWanderAwayPoint", "GetPosition"],
      ["WANDER_AWAY_DIST", "100"],
      ['The "brain" component', "SetBrain"],
    ],
  };

  test.for(Object.entries(FORMS))("warn once each, with the line and the game's form: %s", async ([file, forms]) => {
    const warnings = await warningsOf(file);
    expect(warnings).toHaveLength(forms.length);
    forms.forEach(([form, gameForm], index) => {
      const [use, advice] = warnings[index].split("the real game lacks it.");
      expect(use.replace(/\.lua:\d+:/, ".lua:")).toContain(`${file}.lua: ${form}`);
      expect(advice).toContain(gameForm);
    });
  });

  test("leave the game's forms silent", async () => {
    expect(await warningsOf("game-forms-unchanged")).toEqual([]);
  });
});

describe.each(LIBRARIES)("the example mods on $library", ({ flags, missing }) => {
  test.skipIf(missing).for(["whetstone", "firstaid"])("%s tells its story", { timeout: TIMEOUT }, async (mod) => {
    const folder = join(ROOT, "mods", mod);
    const { code, stdout, stderr } = await dstlab(["run", folder, "--scenario", join(folder, "demo.lua"), ...flags]);
    expect(code, stderr).toBe(0);
    expect(stdout).toBe(read(ROOT, "test", "fixtures", "demos", `${mod}.expected`));
  });
});
