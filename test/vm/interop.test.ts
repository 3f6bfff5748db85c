import { expect, it } from "vitest";
import { exposeToLua, Vm } from "../../src/vm/index.ts";

function runWith(host: unknown, source: string) {
  const vm = new Vm();
  return vm.call(vm.load(`local host = ... ${source}`, "=case"), exposeToLua(vm, host));
}

it("lets Lua read, write and call a host object through fengari-interop", () => {
  const host = {
    score: 2,
    add(amount: number) {
      return this.score + amount;
    },
  };
  expect(runWith(host, "host.score = host.score * 5 return host:add(0.5), type(host)")).toEqual([10.5, "userdata"]);
  expect(host.score).toBe(10);
});

it("lets the host call a Lua function that it was handed", () => {
  const host = { apply: (callback: (value: number) => number) => callback(20) + 1 };
  expect(runWith(host, "return host:apply(function(_, value) return value * 2 end)")).toEqual([41]);
});

it("turns the host's exceptions into Lua errors", () => {
  const host = {
    fail() {
      throw new Error("no such thing");
    },
  };
  expect(runWith(host, "local ok, why = pcall(host.fail, host) return ok, why.message")).toEqual([
    false,
    "no such thing",
  ]);
});
