import fc from "fast-check";
import { expect, it } from "vitest";
import { takeSnapshot, Vm } from "../../src/vm/index.ts";
import { TIERS } from "./support/run-lua.ts";

const SETUP = `
tables = { {}, { 1, 2, 3 }, { a = 1, b = 2 }, setmetatable({}, { __mode = "v" }) }
local count = 0
local walker = coroutine.wrap(function() for step = 1, math.huge do count = count + step coroutine.yield() end end)
local keys = { 1, 2, 3, 4, 9, 2.5, "a", "b", "c", "d", "e", "f", "g", "h", "i", "j", true, tables }
local function read() return where end
local changes = {
    function(t, n) t[keys[n % #keys + 1]] = n end,
    function(t, n) t[keys[n % #keys + 1]] = nil end,
    function(t, n) t.a, t.z = n, t.a end,
    function(t, n) rawset(t, "k" .. n, n) end,
    function(t, n) for i = 1, n do t["m" .. i] = i % 2 == n % 2 and i or nil end end,
    function(t, n) table.insert(t, n) end,
    function(t) table.remove(t, 1) end,
    function(t) pcall(table.sort, t, function(a, b) return a > b end) end,
    function(t, n) setmetatable(t, n % 2 == 0 and { __index = { missing = n } } or nil) end,
    function(_, n) tables[#tables + 1] = { n, n, x = n } end,
    function(_, n) count = count + n end,
    function() walker() end,
    function(_, n) setfenv(read, { where = n }) end,
}
function change(kind, which, n) changes[kind % #changes + 1](tables[which % #tables + 1], n) end
function describe()
    local parts = { count, tostring(read()) }
    for _, t in ipairs(tables) do
        parts[#parts + 1] = "#" .. #t .. " " .. tostring(t.missing)
        for key, value in pairs(t) do parts[#parts + 1] = (key == tables and "tables" or tostring(key)) .. "=" .. value end
    end
    return table.concat(parts, " ")
end`;

const change = fc.tuple(fc.nat(100), fc.nat(100), fc.nat(100));
const step = fc.oneof(
  { weight: 8, arbitrary: change },
  { weight: 1, arbitrary: fc.constant("take" as const) },
  { weight: 2, arbitrary: fc.nat(100) },
);

function start(hotCalls: number) {
  const vm = new Vm({ hotCalls });
  vm.call(vm.load(SETUP, "=setup"));
  return {
    vm,
    change: (args: number[]) => vm.call(vm.globals.get("change"), ...args),
    describe: () => vm.call(vm.globals.get("describe"))[0],
  };
}

it.each(Object.entries(TIERS))(
  "goes back to any snapshot, in any order, as if nothing else had run (%s)",
  (_, { hotCalls }) => {
    const property = fc.property(fc.array(step, { minLength: 40, maxLength: 80 }), (steps) => {
      const lua = start(hotCalls);
      const snapshots: { restore(): void; history: number[][] }[] = [];
      let history: number[][] = [];
      for (const one of steps) {
        if (one === "take") snapshots.push({ restore: takeSnapshot(lua.vm, [], []), history });
        else if (Array.isArray(one)) {
          lua.change(one);
          history = [...history, one];
        } else if (snapshots.length > 0) {
          const snapshot = snapshots[one % snapshots.length];
          snapshot.restore();
          history = snapshot.history;
        }
      }
      const straight = start(hotCalls);
      history.forEach(straight.change);
      expect(lua.describe()).toBe(straight.describe());
    });
    fc.assert(property, { seed: 1, numRuns: 150 });
  },
);

it("puts back the fields, lists and collections of the host's objects", () => {
  const make = () => ({ count: 1, list: [1, { deep: 2 }], map: new Map([["a", 1]]), bytes: new Uint8Array([1]) });
  const host: Partial<ReturnType<typeof make>> & { added?: number } = make();
  const restore = takeSnapshot(new Vm(), [host], []);
  host.list?.reverse().push(3);
  host.map?.set("b", 2);
  host.bytes?.fill(9);
  host.added = 1;
  delete host.count;
  restore();
  expect(host).toStrictEqual(make());
});
