import { spawn } from "node:child_process";
import { readFileSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import type { Finding } from "../../src/check/finding.ts";
import { matchBaseline, readBaseline } from "../../src/check/review/baseline.ts";
import { IgnoreComments } from "../../src/check/review/ignore-comments.ts";
import { fitsRule, toIgnoreRules } from "../../src/check/review/ignore-rules.ts";
import type { FileTree } from "../../src/world/index.ts";
import { dstlab, ROOT, TIMEOUT } from "../support/dstlab.ts";
import { folderWith, modFiles } from "../support/files.ts";

const FINDING: Finding = {
  severity: "error",
  kind: "nil-value",
  phase: "spawn",
  mod: "m",
  file: "modmain.lua",
  line: 40,
  source: "\tinst.hat.size=1",
  message: "attempt to index field 'hat' (a nil value)",
  stack: [],
};
const UNUSED = "local function unused()\n";

describe("an ignore comment", () => {
  test.each([
    ["f() -- dstlab: ignore nil-value", 1, ["nil-value"]],
    ["f() --dstlab:ignore a, b -- it is fine\ng()", 1, ["a", "b"]],
    ["f() -- dstlab: ignore a\ng()", 2, undefined],
    ["\xef\xbb\xbf-- dstlab: ignore a\r\n-- why\r\nf()", 3, ["a"]],
    ["--[[ dstlab: ignore a ]] f()", 1, ["a"]],
    ['f("-- dstlab: ignore a")', 1, undefined],
    ["end -- dstlab: ignore syntax", 1, ["syntax"]],
  ])("%j names for line %i: %j", (source, line, kinds) => {
    const files = { read: () => Buffer.from(source, "latin1") } as unknown as FileTree;
    expect(new IgnoreComments(() => files).kindsAt({ mod: "m", file: "a.lua", line })).toEqual(kinds);
  });

  test("takes its finding out of the exit code, and one of another kind is pointed out", async () => {
    const modmain = `${UNUSED}Nope() -- dstlab: ignore nil-value\nend\nBoom() -- dstlab: ignore undeclared-global`;
    const { code, stdout, stderr } = await dstlab(["check"], {
      cwd: folderWith(modFiles("", { "modmain.lua": modmain })),
    });
    expect([code, stdout]).toEqual([0, expect.stringMatching(/modmain.lua:2: .*Ignored: 1 by comments/s)]);
    expect(stderr).toMatch(/modmain.lua:2: the ignore comment does not name undeclared-global.*does not load/s);
  });
});

test.each([
  ["nil-value", true],
  [{ kind: "nil-value", mod: "other" }, false],
  [{ file: "scripts\\old\\" }, true],
  [{ file: "scripts/*.lua" }, false],
  [{ file: "**/a.lua", message: "'hat'" }, true],
  [{ file: "scripts/ol" }, false],
])("the rule %j fits: %s", (entry, fits) => {
  expect(fitsRule({ ...FINDING, file: "scripts/old/a.lua" }, toIgnoreRules([entry], "f")[0])).toBe(fits);
});

test.each([{}, { reason: "all" }, { knid: "a" }, 3])("the rule %j is refused", (entry) => {
  expect(() => toIgnoreRules([entry], "f")).toThrow('f: "ignore" has');
});

describe("a baseline", () => {
  const stored = readBaseline(join(ROOT, "test/fixtures/stored/baseline-1.json"));

  test("of version 1 knows its finding once, wherever the line has moved", () => {
    const twin = { ...FINDING, line: 50 };
    expect(matchBaseline([FINDING, twin], stored, "m")).toEqual({ known: new Set([FINDING]), gone: 0 });
  });

  test.each([{ mod: "other" }, { source: "inst.hat.size = 2" }, { message: "another" }])(
    "takes %j for new",
    (change) => {
      expect(matchBaseline([{ ...FINDING, ...change }], stored, "m")).toEqual({ known: new Set(), gone: 1 });
    },
  );

  test("takes a warning that has become an error for new", () => {
    expect(matchBaseline([FINDING], [{ ...stored[0], severity: "warning" }], "m").known.size).toBe(0);
  });

  test("lets an old mod pass in any folder, until it has a new finding, which SARIF then holds", async () => {
    const root = folderWith(modFiles("old", { "modmain.lua": "Boom()" }));
    expect((await dstlab(["check", "--update-baseline"], { cwd: join(root, "old") })).code).toBe(0);
    const cwd = join(root, "new");
    renameSync(join(root, "old"), cwd);
    writeFileSync(join(cwd, "modmain.lua"), '\nmodimport("新 file")\nBoom()');
    writeFileSync(join(cwd, "新 file.lua"), "");
    expect(await dstlab(["check"], { cwd })).toMatchObject({
      code: 0,
      stdout: expect.stringContaining("1 in the baseline"),
    });

    writeFileSync(join(cwd, "新 file.lua"), "\nBang()");
    expect((await dstlab(["check", "--sarif", "out/a.sarif"], { cwd, env: { GITHUB_WORKSPACE: root } })).code).toBe(1);
    const log = JSON.parse(readFileSync(join(cwd, "out/a.sarif"), "utf8"));
    expect(log).toMatchObject({
      version: "2.1.0",
      runs: [{ tool: { driver: { rules: [{ id: "undeclared-global" }] } } }],
    });
    const physicalLocation = { artifactLocation: { uri: "new/%E6%96%B0%20file.lua" }, region: { startLine: 2 } };
    expect(log.runs[0].results[0]).toMatchObject({ level: "error", ruleIndex: 0, locations: [{ physicalLocation }] });
  });
});

test.each([
  [["--baseline", "mine.json", "--update-baseline"], "is not a baseline"],
  [["--sarif", "mine.json"], "would overwrite"],
  [["--update-baseline", "--only", "world"], "would drop"],
])("check %j loses nothing", async (flags, message) => {
  const cwd = folderWith(modFiles("", { "mine.json": "{}" }));
  expect(await dstlab(["check", ...flags], { cwd })).toMatchObject({
    code: 2,
    stderr: expect.stringContaining(message),
  });
  expect(readFileSync(join(cwd, "mine.json"), "utf8")).toBe("{}");
});

test("check --watch checks again after a save", async () => {
  const cwd = folderWith(modFiles("", { "modmain.lua": "Boom()" }));
  const child = spawn(process.execPath, [join(ROOT, "bin/dstlab.js"), "check", "--watch", "--no-game"], { cwd });
  onTestFinished(() => child.kill());
  const output: Buffer[] = [];
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (text) => output.push(text));
  const prints = (pattern: RegExp) => vi.waitFor(() => expect(output.join("")).toMatch(pattern), { timeout: TIMEOUT });
  await prints(/'Boom'.*Waiting/s);
  writeFileSync(join(cwd, "modmain.lua"), "Bang()");
  await prints(/modmain.lua changed.*'Bang'/s);
});
