import { expect, test } from "vitest";
import { createWorld, defineAction, defineCollector, defineComponent, type Entity } from "../../src/api/index.ts";
import { TIMEOUT } from "../support/dstlab.ts";

test("a client joins, performs an action that TypeScript defines, fails on its own side, and leaves", {
  timeout: TIMEOUT,
}, () => {
  const rung: (string | undefined)[] = [];
  const ring = defineAction("RING", {
    label: "Ring",
    states: { wilson: "doshortaction", wilson_client: "doshortaction" },
    perform: ({ target }) => rung.push(target?.prefab) > 0,
  });
  const definitions = [defineComponent("bell", class {}), ring, defineCollector("SCENE", "bell", () => ["RING"])];
  const world = createWorld({ definitions, onLog() {} });
  const { player, client } = world.join("wilson", 0, 0, { delay: 1 });
  const tree = world.spawn("evergreen", 2, 0);
  tree.call("AddComponent", "bell");

  expect(client.eval("(...) ~= nil", tree)).toBe(false);
  expect(world.eval("Lab.click(...)", player, tree)).toBe("RING");
  world.run(2);
  expect(rung).toEqual(["evergreen"]);
  expect(client.eval<Entity>("ThePlayer")).toBe(player);
  expect(() => client.eval("ThePlayer.components.health:Kill()")).toThrow(expect.objectContaining({ side: "client" }));

  world.leave(player);
  expect(world.find({ tags: ["player"] })).toEqual([]);
  expect(() => client.eval("1")).toThrow("Client 1 has left");
  expect(client.rejoin().prefab).toBe("wilson");
  world.dispose();
});
