import { expect, test } from "vitest";
import { Probe, Vm } from "../../src/vm/index.ts";

const SOURCE = `return function(kind, list)
  local total = 0
  for _, n in ipairs(list or {}) do total = total + n end
  for i = 1, 3 do
    if kind == "rare" then
      total = total + i
    end
  end
  if total > 100 then
    return function() end
  end
  return total
end`;

test.each([
  ["interpreted", 1e9],
  ["compiled", 1],
])("a probe tells which branches ran in %s code", (_, hotCalls) => {
  const probe = new Probe((chunk) => chunk === "watched");
  probe.start();
  const vm = new Vm({ hotCalls });
  const [fn] = vm.call(vm.load(SOURCE, "watched"));
  vm.call(vm.load("return function() end", "other"));
  probe.stop();
  const linesOf = (kind: string) => {
    probe.take();
    vm.call(fn, kind);
    return new Set(probe.take().flatMap(({ lines }) => lines));
  };

  expect(probe.functions.map(({ firstLine }) => firstLine)).toEqual([0, 1, 10]);
  expect(probe.functionOf(fn)?.parameters).toEqual(["kind", "list"]);
  expect([6, 10, 12].map((line) => linesOf("usual").has(line))).toEqual([false, false, true]);
  expect(linesOf("rare").has(6)).toBe(true);
  expect(probe.functions[1].blocks.find(({ lines }) => lines[0] === 5)?.names).toEqual(["rare"]);
});
