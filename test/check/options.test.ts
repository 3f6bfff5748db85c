import { describe, expect, test } from "vitest";
import { TIMEOUT } from "../support/dstlab.ts";
import { MODINFO, modFiles } from "../support/files.ts";
import { checker } from "./support.ts";

const check = checker([]);

function modWith(options: Record<string, (number | boolean)[]>, modmain: string) {
  const entries = Object.entries(options).map(([name, values]) => {
    const choices = values.map((value) => `{ description = "${value}", data = ${value} }`);
    return `{ name = "${name}", default = ${values[0]}, options = { ${choices} } }`;
  });
  return modFiles("m", { "modinfo.lua": `${MODINFO}configuration_options = { ${entries} }`, "modmain.lua": modmain });
}

describe("check --all-options", { timeout: TIMEOUT }, () => {
  test("gives the same report on any number of cores, and isolates the value that stops a shared run", async () => {
    const files = modWith(
      { a: [false, true], b: [false, true], c: [false, true], d: [false, true] },
      'if GetModConfigData("a") then Ay() end\nif GetModConfigData("c") then See() end',
    );
    const args = ["m", "--all-options", "--option-runs", "2", "--only", "none"];
    const [alone, shared] = await Promise.all(["1", "3"].map((jobs) => check(files, ...args, "--jobs", jobs)));
    expect(alone.findings).toMatchObject([{ line: 1 }, { line: 2 }]);
    expect(alone.findings.map(({ config }: { config: object }) => config)).toEqual([{ a: "true" }, { c: "true" }]);
    expect(shared).toEqual(alone);
  });

  test("tries every value of an option that has more than there are runs", async () => {
    const files = modWith({ size: [1, 2, 3, 4, 5] }, 'if GetModConfigData("size") == 4 then Four() end');
    const report = await check(files, "m", "--all-options", "--option-runs", "1", "--only", "none");
    expect(report).toMatchObject({ configurations: 5, findings: [{ severity: "error", config: { size: "4" } }] });
  });
});

test("check runs once more with the options on that hide much of a mod", { timeout: TIMEOUT }, async () => {
  const files = modWith(
    { extra: [false, true], size: [3, 4] },
    'if GetModConfigData("extra") then\nAddPlayerPostInit(function(player) return player.missing.field end)\nend',
  );
  const report = await check(files, "m");
  expect(report).toMatchObject({ configurations: 2, findings: [{ severity: "error", line: 2 }] });
  expect(report.findings[0].config).toEqual({ extra: "true" });
  expect(await check(files, "m", "--config", "extra=false")).toMatchObject({ configurations: 1, findings: [] });
});
