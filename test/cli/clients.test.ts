import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { dstlab, ROOT, TIMEOUT } from "../support/dstlab.ts";
import { folderWith, MODINFO } from "../support/files.ts";

const OPTION = `configuration_options = { { name = "size", default = 1, options = { { description = "1", data = 1 }, { description = "2", data = 2 } } } }`;

function modFor(name: string, flag: string) {
  return {
    [`${name}/modinfo.lua`]: `${MODINFO.replace("all_clients_require_mod", flag)}\n${OPTION}`,
    [`${name}/modmain.lua`]: `GLOBAL.rawset(GLOBAL, "${name}", GetModConfigData("size"))`,
  };
}

describe("clients", { timeout: TIMEOUT }, () => {
  test("have the mods and options that the game would give them, and name their side in an error", async () => {
    const cwd = folderWith({
      ...modFor("both", "all_clients_require_mod"),
      ...modFor("server", "server_only_mod"),
      ...modFor("mine", "client_only_mod"),
      "s.lua": `local player, client = Lab.join()
        local ask = "return string.format('%s %s %s', tostring(rawget(_G, 'both')), tostring(rawget(_G, 'server')), tostring(rawget(_G, 'mine')))"
        Lab.out(loadstring(ask)())
        Lab.out(client:eval(ask))
        local data = client:eval("local data = ... data.back = ThePlayer return data", { list = { 1, 2 }, at = Vector3(1, 2, 3) })
        Lab.out(data.list[2] .. data.at.z .. tostring(data.back == player))
        Lab.out(select(2, pcall(client.eval, client, "return print")))
        client:eval("ThePlayer:DoTaskInTime(0, function() error('late') end)")
        Lab.step(2)`,
    });
    const { code, stdout, stderr } = await dstlab(
      ["run", "both", "server", "mine", "--scenario", "s.lua", "--config", "size=2"],
      { cwd },
    );
    expect(stdout).toMatch(/^2 2 nil\n2 nil 2\n23true\n.*a function cannot pass between a server and a client/);
    expect(stderr).toMatch(/\(client:eval at s\.lua:8\):1: late[\s\S]*on the client of Client 1/);
    expect(code).toBe(1);
  });

  test("start afresh in each test, and count in its coverage", async () => {
    const cwd = folderWith({});
    const { code, stdout } = await dstlab(["test", join(ROOT, "mods/sprint"), "--coverage", "lcov.info"], { cwd });
    expect(code, stdout).toBe(0);
    const widget = readFileSync(join(cwd, "lcov.info"), "utf8")
      .split("end_of_record")
      .find((part) => part.includes("sprintcounter"));
    expect(widget).toMatch(/DA:9,[1-9]/);
  });
});
