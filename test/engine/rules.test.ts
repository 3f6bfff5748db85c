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

  test("the parts of a removed entity go stale after one more tick", () => {
    const { run, all, step, position, faults } = startEngine();
    run(`RemoveEntity(make("a", 3, 4, "AnimState").GUID)`);
    step();
    expect([position("a"), faults]).toEqual([[3, 0, 4], []]);
    step();
    expect([position("a"), all(`a.AnimState:SetMultColour(1, 1, 1, 1)`)]).toEqual([[], []]);
    expect(faults).toEqual([
      expect.stringContaining("Transform:GetWorldPosition"),
      expect.stringContaining("AnimState"),
    ]);
    expect(all("a.entity:IsValid()")).toEqual([false]);
  });

  test("a string is no list of tags", () => {
    const { get, faults } = startEngine();
    expect(get(`make("a") and names(TheSim:FindEntities(0, 0, 0, 5, "pig"))`)).toBe("a");
    expect(faults).toEqual([expect.stringMatching(/^string-as-tag-list: .*"pig"/)]);
  });
});
