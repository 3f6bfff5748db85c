import fc from "fast-check";
import { expect, it } from "vitest";
import { Table, type Value } from "../../src/vm/index.ts";
import { evaluate } from "./support/run-lua.ts";

const objects = Array.from({ length: 12 }, () => new Table());
const key = fc.oneof(
  { weight: 4, arbitrary: fc.integer({ min: -1, max: 20 }) },
  fc.nat(90).map((n) => `k${n}`),
  fc.constantFrom<Value>(...objects, 0.5, true, "1", 2 ** 31),
);
const writes = fc.array(fc.tuple(key, fc.option(fc.nat(9), { nil: undefined, freq: 2 })), {
  maxLength: 400,
  size: "max",
});

function fill(list: [Value, Value][]) {
  const [table, model] = [new Table(), new Map<Value, Value>()];
  for (const [where, value] of list) {
    table.set(where, value);
    if (value === undefined) model.delete(where);
    else model.set(where, value);
  }
  return { table, model };
}

it("holds what a Map holds, and its length is a border", () => {
  const agrees = fc.property(writes, (list) => {
    const { table, model } = fill(list);
    const length = table.length();
    const isBorder = (length === 0 || model.has(length)) && !model.has(length + 1);
    const entries = [...table.entries()];
    const isSame = list.every(([where]) => table.get(where) === model.get(where));
    return isBorder && isSame && entries.length === model.size && entries.every(([k, v]) => model.get(k) === v);
  });
  fc.assert(agrees, { seed: 1, numRuns: 300 });
});

it("visits each key once while the traversal changes or clears them", () => {
  const visitsOnce = fc.property(writes, fc.boolean(), (list, clears) => {
    const { table, model } = fill(list);
    for (const [where] of table.entries()) {
      if (!model.delete(where)) return false;
      table.set(where, clears ? undefined : 1);
    }
    return model.size === 0;
  });
  fc.assert(visitsOnce, { seed: 1, numRuns: 300 });
});

it("stays small as a queue, and as a set that keys pass through", () => {
  const source = `local queue, set = {}, {}
    for i = 1, 20000 do queue[i], queue[i - 5], set["id" .. i], set["id" .. i - 5] = i, nil, true, nil end
    return queue, set`;
  for (const table of evaluate(source) as Table[]) expect(table.items.length + table.slots.length).toBeLessThan(200);
});

it("drops from weak tables only what nothing else holds", () => {
  const source = `local held = {}
    local byKey, byValue = setmetatable({}, { __mode = "k" }), setmetatable({}, { __mode = "v" })
    local function fill() for i = 1, 50 do byKey[{}], byValue[i] = i, {} end end
    local function count(t) local n = 0 for _ in pairs(t) do n = n + 1 end return n end
    fill()
    byKey[held], byValue.kept, byValue.text = "kept", held, "text"
    collectgarbage()
    return count(byKey), byKey[held], count(byValue), byValue.kept == held`;
  expect(evaluate(source, { hotCalls: Infinity })).toEqual([1, "kept", 2, true]);
});

it("keeps a weak table small without being asked to collect", () => {
  const source = `local cache = setmetatable({}, { __mode = "k" })
    for i = 1, 1000000 do if i % 20 == 0 then cache[{}] = i end end
    return cache`;
  expect((evaluate(source)[0] as Table).shape.size).toBeLessThan(30_000);
});
