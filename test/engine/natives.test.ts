import fc from "fast-check";
import { expect, test } from "vitest";
import { perlin } from "../../src/engine/natives/perlin.ts";
import { fromText } from "../../src/vm/index.ts";
import { startEngine } from "./support.ts";

test.each([
  [`hash("a")`, 97],
  [`hash("AB")`, 97 * 65599 + 98],
  [`smallhash("ab")`, (97 * 65599 + 98) % 65536],
  ["anglediff(10, 350)", 20],
  ["anglediff(-170, 170)", 20],
  ["toarray(1, nil, nil).n", 3],
  ["select(3, unpack(toarrayornil(nil, 2, 3)))", 3],
  ["toarrayornil()", undefined],
  [`utf8strlen("né漢")`, 3],
  [`utf8substr("né漢x", 2, -2)`, "é漢"],
  [`utf8substr("abc", 2)`, "bc"],
  [`utf8strtoupper("né")`, "NÉ"],
  [`utf8strtolower("A\\255") == "a\\255"`, true],
  ["utf8char(233, 65)", "éA"],
  ["stringidsorter(2, 10)", true],
  [`stringidsorter("b", "a")`, false],
  [`string_search_subwords("aex", "pickaxe", 3, 1)`, true],
  [`string_search_subwords("log", "pickaxe", 3, 1)`, false],
])("%s is %s", (expression, expected) => {
  expect(startEngine().get(fromText(expression))).toBe(typeof expected === "string" ? fromText(expected) : expected);
});

test("perlin noise is smooth, stays between 0 and 1, and varies along one axis", () => {
  const coordinate = fc.double({ min: -1000, max: 1000, noNaN: true });
  fc.assert(
    fc.property(coordinate, coordinate, coordinate, (x, y, z) => {
      expect(Math.abs(perlin(x, y, z) - 0.5)).toBeLessThanOrEqual(0.5);
      expect(perlin(x + 0.001, y, z)).toBeCloseTo(perlin(x, y, z), 2);
    }),
    { seed: 6 },
  );
  const line = Array.from({ length: 200 }, (_, step) => perlin(0, 0, step / 10));
  expect(Math.max(...line) - Math.min(...line)).toBeGreaterThan(0.3);
});

test.each([
  [215.7321777, 0.337329],
  [263.5430176, 0.613781],
  [322.4536621, 0.366989],
  [359.162207, 0.564464],
  [404.0910156, 0.454882],
])("perlin noise at %d gives what a real server's temperature implies", (time, noise) => {
  expect(perlin(0, 0, time)).toBeCloseTo(noise, 3);
});
