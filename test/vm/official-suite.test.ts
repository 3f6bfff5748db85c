import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { runLua, TIERS } from "./support/run-lua.ts";

/** The folder of the Lua 5.1 test suite, which is not part of this project. */
const folder = process.env.DSTLAB_LUA_SUITE;

/** The lines that need bytecode or locales, as docs/reference/lua.md lists them. */
const LEFT_OUT: Record<string, [first: number, last: number][]> = {
  calls: [
    [243, 246],
    [271, 285],
  ],
  literals: [[161, 173]],
  strings: [[147, 172]],
};
const FILES = "constructs pm vararg sort strings math literals locals events calls nextvar errors".split(" ");

const read = (path: string) => readFileSync(join(folder as string, path), "latin1");
const files = { read, write: () => false, remove: () => false };

describe.skipIf(!folder).each(Object.entries(TIERS))("the official suite, %s", (_, tier) => {
  it.each(FILES)("%s", (name) => {
    const lines = read(`${name}.lua`).split("\n");
    for (const [first, last] of LEFT_OUT[name] ?? []) lines.fill("", first - 1, last);
    expect(runLua(lines.join("\n"), { ...tier, files, upvalueLimit: 60 })).toMatch(/OK\n$/);
  });
});
