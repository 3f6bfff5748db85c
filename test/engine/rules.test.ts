import { describe, expect, test } from "vitest";
import { startEngine } from "./support.ts";

describe("the rules of the game's engine", () => {
  test("two net variables of one entity cannot share a name's hash, and pcall does not help", () => {
    const { run } = startEngine();
    run(`net_bool(make("a").GUID, "rank") net_bool(make("b").GUID, "rank")`);
    expect(() => run(`pcall(net_byte, a.GUID, "rank")`)).toThrow("already has one of that name");
    expect(() => run(`net_byte(b.GUID, "RANK")`)).toThrow("rank, whose name has the same hash");
  });

  test("a networked entity has at most 63 tags when a tick ends", () => {
    const { run, step, faults } = startEngine();
    run(`function tag(inst, count) for i = 1, count do inst.entity:AddTag("t" .. i) end end
      tag(make("full", 0, 0, "Network"), 63) tag(make("unsent"), 70)
      tag(make("brief", 0, 0, "Network"), 64) brief.entity:RemoveTag("t1")`);
    step();
    expect(faults).toEqual([]);
    run("tag(full, 64)");
    step(2);
    expect(faults).toEqual([expect.stringMatching(/^too-many-tags: an entity has 64 tags/)]);
  });

  test("a string is no list of tags", () => {
    const { get, faults } = startEngine();
    expect(get(`make("a") and names(TheSim:FindEntities(0, 0, 0, 5, "pig"))`)).toBe("a");
    expect(faults).toEqual([expect.stringMatching(/^string-as-tag-list: .*"pig"/)]);
  });
});
