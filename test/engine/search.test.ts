import fc from "fast-check";
import { expect, test } from "vitest";
import { startEngine } from "./support.ts";

const TAGS = Array.from({ length: 40 }, (_, index) => `tag${index}`);
const tagList = (maxLength: number) => fc.uniqueArray(fc.constantFrom(...TAGS), { maxLength });
// Whole numbers make ties and hits on the rim; 2048 apart is where the grid wraps.
const coordinate = fc.oneof(
  fc.integer({ min: -20, max: 20 }),
  fc.double({ min: -100, max: 100, noNaN: true }),
  fc.integer({ min: -2, max: 2 }).map((turns) => turns * 2048 + 3),
);
const thing = fc.record({ x: coordinate, z: coordinate, tags: tagList(25) });
const change = fc.record({ index: fc.nat(), to: fc.option(thing, { freq: 4 }) });
const query = fc.record({
  x: coordinate,
  z: coordinate,
  radius: fc.oneof(fc.integer({ min: 0, max: 40 }), fc.constantFrom(150, 3000, 1e9)),
  must: tagList(2),
  cant: tagList(2),
  oneOf: tagList(3),
});
const luaList = (tags: string[]) => `{ ${tags.map((tag) => `"${tag}"`).join(", ")} }`;

test("every form of search agrees with brute force, after moves, retagging and removals", () => {
  const world = fc.tuple(
    fc.array(thing, { maxLength: 300, size: "max" }),
    fc.array(change, { maxLength: 60, size: "max" }),
    fc.array(query, { minLength: 10, maxLength: 10 }),
  );
  fc.assert(
    fc.property(world, ([things, changes, queries]) => {
      const { run, all } = startEngine();
      const model = new Map(things.map((one, index) => [`e${index}`, one]));
      const tag = (name: string, verb: string, tags: string[]) =>
        `for _, tag in ipairs(${luaList(tags)}) do ${name}.entity:${verb}Tag(tag:upper()) end\n`;
      let script = "";
      for (const [name, { x, z, tags }] of model) script += `make("${name}", ${x}, ${z}) ${tag(name, "Add", tags)}`;
      for (const { index, to } of changes) {
        const name = `e${index % (things.length + 1)}`;
        const old = model.get(name);
        if (!old) continue;
        script += to
          ? `${name}.Transform:SetPosition(${to.x}, 0, ${to.z}) ${tag(name, "Remove", old.tags)} ${tag(name, "Add", to.tags)}`
          : `RemoveEntity(${name}.GUID)\n`;
        if (to) model.set(name, to);
        else model.delete(name);
      }
      run(script);

      for (const { x, z, radius, must, cant, oneOf } of queries) {
        const expected = [...model]
          .map(([name, one]) => ({
            name,
            has: (t: string) => one.tags.includes(t),
            distance: (one.x - x) ** 2 + (one.z - z) ** 2,
          }))
          .filter(({ has, distance }) => distance <= radius ** 2 && must.every(has) && !cant.some(has))
          .filter(({ has }) => oneOf.length === 0 || oneOf.some(has))
          .sort((a, b) => a.distance - b.distance)
          .map(({ name }) => name);
        const where = `${x}, 0, ${z}, ${radius}`;
        const lists = [must, cant, oneOf].map(luaList).join(", ");
        expect(
          all(`names(TheSim:FindEntities(${where}, ${lists})),
            names(TheSim:FindEntities_Registered(${where}, TheSim:RegisterFindTags(${lists}))),
            TheSim:CountEntities(${where}, ${lists})`),
        ).toEqual([expected.join(" "), expected.join(" "), expected.length]);
      }
    }),
    { seed: 2, numRuns: 40 },
  );
});

test("a CLASSIFIED entity is found only by a search that must have that tag", () => {
  const { run, all } = startEngine();
  run(`make("plain") make("hidden").entity:AddTag("CLASSIFIED")`);
  expect(
    all(`names(TheSim:FindEntities(0, 0, 0, 1)), names(TheSim:FindEntities(0, 0, 0, 1, { "classified" }))`),
  ).toEqual(["plain", "hidden"]);
});

test("a position that is not a number hides its entity and harms no other", () => {
  const { run, step, all } = startEngine();
  run(`make("lost", 0 / 0, 1 / 0, "Physics").Physics:SetMotorVel(1, 0, 0) make("kept", 1, 1)`);
  step(2);
  expect(all("names(TheSim:FindEntities(0, 0, 0, 1 / 0)), TheSim:CountEntities(0 / 0, 0, 0, 5)")).toEqual(["kept", 0]);
});

test("a lone tag filters nothing, and a list inside a list matches nothing", () => {
  const { run, get } = startEngine();
  run(`make("pig", 1, 0).entity:AddTag("pig") make("rock", 2, 0)`);
  const found = (filters: string) => get(`names(TheSim:FindEntities(0, 0, 0, 5, ${filters}))`);
  expect(found('"pig"')).toBe(found("nil"));
  expect(found('nil, { { "rock" }, "pig" }')).toBe("rock");
  expect(found('{ { "pig" } }')).toBe("");
  expect(() => found("true")).toThrow("table expected, got boolean");
});
