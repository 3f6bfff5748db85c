import { describe, expect, test } from "vitest";
import { startEngine } from "./support.ts";

describe("a net variable", () => {
  test("pushes its event once, before the next update, and only after a change", () => {
    const { run, step, heard } = startEngine();
    run(`count = net_byte(make("a").GUID, "count", "countdirty") count:set(1) count:set(2)
      function Update() note("update") end`);
    expect(heard()).toEqual([]);
    step();
    run("count:set(2)");
    step();
    expect(heard()).toEqual(["1 a countdirty", "update", "update"]);
  });

  test("has a method table that mods can patch", () => {
    const { run, get } = startEngine();
    run(`local set = net_string.set
      function net_string:set(text) set(self, text:upper()) end
      v = net_string(make("a").GUID, "v") v:set("hi")`);
    expect(get("v:value()")).toBe("HI");
  });

  test("is silent on set_local, after which even the same value is dirty", () => {
    const { run, step, heard } = startEngine();
    run(`flag = net_bool(make("a").GUID, "flag", "flagdirty") flag:set_local(true)`);
    step();
    run("flag:set(true) a.entity:FlushLocalDirtyNetVars()");
    expect(heard()).toEqual(["1 a flagdirty"]);
    step();
    expect(heard()).toEqual([]);
  });

  test.each([
    ["tinybyte", 7, 8, 0],
    ["smallbyte", 63, 65, 1],
    ["byte", 255, -1, 255],
    ["shortint", -32767, 32768, -32768],
    ["ushortint", 65535, 70000, 4464],
    ["int", -2147483647, 2147483648, -2147483648],
    ["uint", 4294967295, 4294967296, 0],
  ])("of type %s holds %d, and turns %d into %d with a fault", (type, fits, overflows, kept) => {
    const { run, get, faults } = startEngine();
    run(`v = net_${type}(make("a").GUID, "level") v:set(${fits})`);
    expect([get("v:value()"), faults]).toEqual([fits, []]);
    run(`v:set(${overflows})`);
    expect([get("v:value()"), faults]).toEqual([kept, [expect.stringContaining("net variable level")]]);
  });

  test("of the other types holds a single float, a hash, a copy of an array, or a living entity", () => {
    const { run, all } = startEngine();
    run(`function holding(kind, value) local v = kind(make("a").GUID, "v") v:set(value) return v end
      list = { 1, 2 } bytes, who = holding(net_bytearray, list), holding(net_entity, make("b")) list[3] = 3`);
    expect(
      all(
        `holding(net_float, 0.1):value(), holding(net_hash, "Pig"):value() == hash("pig"), #bytes:value(), who:value().name`,
      ),
    ).toEqual([Math.fround(0.1), true, 2, "b"]);
    run("RemoveEntity(b.GUID)");
    expect(all("who:value()")).toEqual([undefined]);
  });

  test.each([
    ["bool", "nil", "boolean expected"],
    ["byte", "nil", "number expected"],
    ["string", "{}", "string expected"],
    ["entity", "5", "entity expected"],
    ["bytearray", `{ string.byte(string.rep("a", 32), 1, -1) }`, "at most 31"],
  ])("of type %s refuses %s", (type, value, problem) => {
    expect(() => startEngine().run(`net_${type}(make("a").GUID, "v"):set(${value})`)).toThrow(problem);
  });
});

describe("with a user connected", () => {
  function startConnected() {
    const lab = startEngine();
    lab.run(`make("player", 0, 0, "Network")
      function show(...) local t = { ... } for i = 1, select("#", ...) do t[i] = type(t[i]) == "table" and t[i].name or tostring(t[i]) end note(unpack(t)) end
      function HandleModRPC(sender, _, mod, code, data) note(mod, code) TheNet:CallRPC(show, sender, data) end
      function HandleClientRPC(_, code, data) TheNet:CallClientRPC(show, data) end
      function HandleShardRPC(sender, _, code, data) TheNet:CallShardRPC(show, sender, data) end`);
    lab.engine.connect({ userid: "KU_1", name: "one", admin: false }, lab.guid("player"));
    lab.engine.setLocalUser("KU_1");
    lab.heard();
    return lab;
  }

  test("the client table has the host and the user, until they leave", () => {
    const { all, engine } = startConnected();
    expect(all("names(TheNet:GetClientTable()), player.Network:GetUserID()")).toEqual(["[Host] one", "KU_1"]);
    engine.disconnect("KU_1");
    expect(all("names(TheNet:GetClientTable()), player.Network:GetUserID()")).toEqual(["[Host]", ""]);
  });

  test("an RPC to the server comes from their player, with nils and entities intact", () => {
    const { run, heard } = startConnected();
    run(`TheNet:SendModRPCToServer("mod", 2, nil, make("pig"), 1.5, nil)`);
    expect(heard()).toEqual(["mod 2", "player nil pig 1.5 nil"]);
  });

  test("an RPC to clients or shards reaches only those named", () => {
    const { run, heard } = startConnected();
    run(`for _, to in ipairs({ "KU_1", "KU_2", { "KU_2", "KU_1" } }) do TheNet:SendRPCToClient(1, to, "hi") end
      TheNet:SendRPCToShard(1, nil, "all") TheNet:SendRPCToShard(1, 2, "caves")`);
    expect(heard()).toEqual(["hi", "hi", "1 all"]);
  });

  test("an RPC cannot carry a table", () => {
    const { run, heard, faults } = startConnected();
    heard();
    run(`TheNet:SendModRPCToServer("mod", 2, {})`);
    expect([heard(), faults]).toEqual([[], [expect.stringContaining("cannot carry a table")]]);
  });
});

describe("storage", () => {
  test("keeps persistent strings for the next engine", () => {
    const first = startEngine();
    first.run(`TheSim:SetPersistentString("notes", "a\\0\\255", false)`);
    const { run, heard } = startEngine({ storage: first.engine.storage });
    run(`local function show(found, data) note(tostring(found), #data) end
      TheSim:GetPersistentString("notes", show) TheSim:ErasePersistentString("notes") TheSim:GetPersistentString("notes", show)`);
    expect(heard()).toEqual(["true 3", "false 0"]);
  });

  test("joins the parts of a saved world into one chunk", () => {
    const { run, all } = startEngine();
    run(`TheNet:SerializeWorldSession({ meta = "return {seed=4}", ents = { pig = "local t = {7} return t" } }, "S", false)
      TheSim:GetPersistentString(TheNet:GetWorldSessionFile("S"), function(_, text) save = loadstring(text)() end)`);
    expect(all("save.meta.seed, save.ents.pig[1]")).toEqual([4, 7]);
  });

  test("builds a save string from pieces", () => {
    const { run, get } = startEngine();
    run(`TheSim:AppendSaveString("stale") TheSim:InitSaveString()
      for _, piece in ipairs({ "{", 1 / 3, "," }) do TheSim:AppendSaveString(piece) end
      TheSim:RemoveLastCommaSaveString() TheSim:RemoveLastCommaSaveString() TheSim:AppendSaveString("}")`);
    expect(get("TheSim:GetSaveString()")).toBe("{0.33333333333333}");
  });

  test("unzips what it zipped, and nothing else", () => {
    const { all } = startEngine();
    expect(
      all(
        `TheSim:DecodeAndUnzipString(TheSim:ZipAndEncodeString("a\\0\\255")), TheSim:DecodeAndUnzipString(("x"):rep(40))`,
      ),
    ).toEqual(["a\0\xff", ""]);
  });
});

test("a web request fails at the next tick", () => {
  const { run, step, heard } = startEngine();
  run(`TheSim:QueryServer("https://example.invalid", function(_, ok) note(tostring(ok)) end)`);
  expect(heard()).toEqual([]);
  step();
  expect(heard()).toEqual(["false"]);
});
