import { describe, expect, test } from "vitest";
import { startEngine } from "./support.ts";

/** Prefabs for both sides. `extra` lets a test change one side's constructor. */
const PREFABS = `
Prefabs = { thing = true, secret = true }
function SpawnPrefabFromSim(prefab)
    if not Prefabs[prefab] then return -1 end
    local inst = make(prefab, 0, 0, "AnimState", "Physics", "Network")
    inst.entity:SetPrefabName(prefab)
    inst.entity:AddTag("pristine")
    inst.count = net_byte(inst.GUID, "count", "countdirty")
    inst.friend = net_entity(inst.GUID, "friend")
    inst.entity:SetPristine()
    if extra then extra(inst) end
    return inst.GUID
end
function ReplicateEntity(guid) note("replicated", Ents[guid].name, Ents[guid].count:value()) end
function HandleModRPC(sender, _, _, code, data) note("rpc", sender.name, code, data[1], data[2] and data[2].name or "nil") end
function HandleClientModRPC(_, _, code, data) note("rpc", code, data[1] and data[1].name or "nil") end
function spawn(prefab, x)
    local inst = Ents[TheSim:SpawnPrefab(prefab)]
    inst.Transform:SetPosition(x, 0, 0)
    return inst
end`;

function connect({ delay = 0, users = 1 } = {}) {
  const server = startEngine();
  server.run(PREFABS);
  const clients = Array.from({ length: users }, (_, index) => {
    const client = startEngine({ role: "client", dedicated: false });
    client.run(PREFABS);
    const [guid] = server.run(
      `player${index} = spawn("thing", 0) player${index}.name = "player" return player${index}.GUID`,
    );
    server.engine.connect({ userid: `KU_${index}`, name: "Someone", admin: false }, guid as number);
    client.engine.linkTo(server.engine, `KU_${index}`, delay);
    return client;
  });
  const step = (ticks = 1) => {
    for (let done = 0; done < ticks; done++) for (const { engine } of [server, ...clients]) engine.tick();
  };
  const heard = (side = clients[0]) =>
    String(side.run("local all = table.concat(heard, ', ') heard = {} return all")[0]).replace(/(^|, )\d+ /g, "$1");
  step(1 + delay);
  for (const side of [server, ...clients]) heard(side);
  return { server, clients, client: clients[0], step, heard };
}

describe("a client", () => {
  test("knows its role and its player", () => {
    const { client, server } = connect();
    const roles = "TheNet:GetIsClient(), TheNet:GetIsServer(), TheNet:IsDedicated(), TheNet:GetServerIsDedicated()";
    expect(client.all(roles)).toEqual([true, false, false, true]);
    expect(client.all("ThePlayer.Network:GetUserID(), TheNet:GetUserID()")).toEqual(["KU_0", "KU_0"]);
    expect(client.get("ThePlayer.GUID")).not.toBe(server.get("player0.GUID"));
  });

  test("builds an entity, then its replicas, then reads its variables, and follows its changes", () => {
    const { server, client, step, heard } = connect();
    server.run(`spawn("secret", 5) secret.count:set(7) secret.friend:set(player0) secret.entity:AddTag("late")
      secret.entity:RemoveTag("pristine") secret.AnimState:PlayAnimation("hop") secret.AnimState:SetMultColour(1, 0, 0, 1)`);
    step();
    expect(heard()).toBe("replicated secret 0, secret countdirty");
    expect(
      client.all(`secret.count:value(), secret.friend:value() == ThePlayer, secret.entity:HasTag("late"),
        secret.entity:HasTag("pristine"), secret.AnimState:IsCurrentAnimation("hop"), (select(2, secret.AnimState:GetMultColour()))`),
    ).toEqual([7, true, true, false, true, 0]);

    server.run("secret.count:set_local(8) secret.entity:SetParent(player0.entity)");
    step();
    expect(client.all("secret.count:value(), secret.entity:GetParent() == ThePlayer")).toEqual([7, true]);
    server.run("secret.count:set(8)");
    step();
    expect(heard()).toBe("secret countdirty");
  });

  test("sees an entity from 64 units until 76.8, and builds it anew when it returns", () => {
    const { server, client, step } = connect();
    server.run('spawn("secret", 70)');
    const guids = [70, 60, 70, 80, 70, 60].map((x) => {
      server.run(`secret.Transform:SetPosition(${x}, 0, 0)`);
      step();
      return client.get("secret and Ents[secret.GUID] and secret.GUID");
    });
    expect(guids.map(Boolean)).toEqual([false, true, true, false, false, true]);
    expect(guids[5]).not.toBe(guids[1]);
  });

  test("gets a classified entity only as its target", () => {
    const { server, clients, step } = connect({ users: 2 });
    server.run('spawn("secret", 1)');
    const seenBy = (target: string) => {
      server.run(`secret.Network:SetClassifiedTarget(${target})`);
      step();
      return clients.map((client) => client.get("secret ~= nil and Ents[secret.GUID] ~= nil"));
    };
    expect([seenBy("player1"), seenBy("secret"), seenBy("nil")]).toEqual([
      [false, true],
      [false, false],
      [true, true],
    ]);
  });

  test("keeps a child that left its parent in the tick of the parent's removal, and loses a removed player", () => {
    const { server, client, step } = connect();
    server.run('spawn("secret", 0).entity:SetParent(player0.entity) secret.entity:SetCanSleep(false)');
    step();
    server.run("secret.entity:SetParent(nil) RemoveEntity(player0.GUID)");
    step();
    expect(client.all("secret.entity:IsValid(), ThePlayer")).toEqual([true, undefined]);
  });

  test("sends and gets RPCs after the delay, with nil for an entity that the receiver lacks", () => {
    const { server, client, step, heard } = connect({ delay: 3 });
    client.run('TheNet:SendModRPCToServer("m", 2, "hello", make("local"))');
    server.run('TheNet:SendModRPCToClient("m", 4, player0, spawn("secret", 500))');
    step(3);
    expect([heard(server), heard()]).toEqual(["", ""]);
    step();
    expect([heard(server), heard()]).toEqual(["rpc player 2 hello nil", "rpc 4 nil"]);
  });

  test("hears of changed tiles", () => {
    const { server, client, step } = connect();
    server.engine.setTerrain(40, 40, 41, 41, 201);
    step();
    expect(client.engine.tileAt(40, 40)).toBe(201);
  });

  test("reads no variable of an entity whose list differs, and says which is odd", () => {
    const { server, client, step } = connect();
    server.run('extra = function(inst) net_bool(inst.GUID, "odd") end spawn("secret", 1).count:set(3)');
    step(5);
    expect(client.get("secret.count:value()")).toBe(0);
    expect(client.faults).toEqual([
      expect.stringContaining("the net variable odd of secret is declared only on the server"),
    ]);
  });

  test("lets both sides declare a variable a tick apart", () => {
    const { server, client, step } = connect();
    server.run('spawn("secret", 1) net_bool(secret.GUID, "late"):set(true)');
    step();
    client.run('late = net_bool(secret.GUID, "late")');
    step(5);
    expect([client.get("late:value()"), client.faults]).toEqual([true, []]);
  });

  test("moves its own player only while it predicts, and then takes the server's place", () => {
    const { client, step } = connect();
    const x = () => client.get("(ThePlayer.Transform:GetWorldPosition())");
    client.run("ThePlayer.Physics:SetMotorVel(3, 0, 0)");
    step(10);
    expect(x()).toBe(0);
    client.run(`ThePlayer.entity:EnableMovementPrediction(true) ThePlayer.entity:SetIsPredictingMovement(true)
      ThePlayer.Physics:SetMotorVel(3, 0, 0)`);
    step(10);
    expect(x()).toBeCloseTo(1);
    client.run("ThePlayer.Physics:Stop() ThePlayer.entity:SetIsPredictingMovement(false)");
    step(10);
    expect(x()).toBe(0);
  });
});
