import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it, vi } from "vitest";
import { complete } from "../../src/repl/completion.ts";
import { History } from "../../src/repl/history.ts";
import { Vm } from "../../src/vm/index.ts";
import { LIBRARIES, ROOT, TIMEOUT } from "../support/dstlab.ts";
import { folderWith } from "../support/files.ts";

function repl(flags: string[], lines: string[]) {
  const options = { input: lines.join("\n"), env: { ...process.env, DSTLAB_GAME: "" }, timeout: TIMEOUT };
  return spawnSync(process.execPath, [join(ROOT, "bin/dstlab.js"), "repl", ...flags], { ...options, encoding: "utf8" });
}

for (const { library, flags, missing } of LIBRARIES) {
  it.skipIf(missing)(`runs the manual's session on ${library}`, { timeout: TIMEOUT }, () => {
    const [, session] = /```console\n(.*?)\n```/s.exec(readFileSync(join(ROOT, "docs/reference/tools.md"), "utf8"));
    const lines = session.split("\n");
    const typed = lines.flatMap((line) => /^>>? (.*)/.exec(line)?.[1] ?? []);
    const { status, stdout } = repl(flags, [...typed, ".mouse 40 0", 'c_spawn("log", 1, true) == c_select()']);
    expect(stdout.trimEnd().split("\n")).toEqual([...lines.filter((line) => !line.startsWith(">")), "true"]);
    expect(status).toBe(0);
  });
}

it("goes on after mistakes, and fails for the first", () => {
  const lines = ["nope()", ".nope", "if true then", ".break", "=1 +", "2", ".reload", "#AllPlayers", "do"];
  const { status, stdout, stderr } = repl(["--no-player"], lines);
  expect([status, stdout]).toEqual([1, "3\n0\n"]);
  expect(stderr).toMatch(/'nope' is not declared.*no command \.nope.*'end' expected/s);
});

it("completes globals, fields and inherited methods", () => {
  const vm = new Vm();
  vm.call(
    vm.load("local class = { Hop = print } hare = { legs = setmetatable({ Hind = 2 }, { __index = class }) }", "="),
  );
  expect(complete(vm.globals, "x = har")).toEqual([["hare"], "har"]);
  expect(complete(vm.globals, "hare.legs:H")).toEqual([["Hind", "Hop"], "H"]);
  expect(complete(vm.globals, "f().pr")[0]).toEqual([]);
});

it("keeps history, and leaves a file that is not its own", () => {
  const folder = folderWith({ notes: "mine" });
  const warn = vi.fn();
  vi.stubEnv("DSTLAB_HISTORY", join(folder, "history"));
  new History(warn).save(["second", "first"]);
  expect(new History(warn).lines).toEqual(["second", "first"]);

  vi.stubEnv("DSTLAB_HISTORY", join(folder, "notes"));
  new History(warn).save(["line"]);
  vi.unstubAllEnvs();
  expect(readFileSync(join(folder, "notes"), "utf8")).toBe("mine");
  expect(warn).toHaveBeenCalledOnce();
});

it("runs lines on a client when asked", { timeout: TIMEOUT }, () => {
  const lines = ["TheWorld.ismastersim", ".client", "TheWorld.ismastersim, ThePlayer.prefab", ".server", "ThePlayer"];
  expect(repl(["--join"], lines).stdout).toBe('true\nfalse\t"wilson"\nnil\n');
});
