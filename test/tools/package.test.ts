// The package as a user gets it: packed, and unpacked into a project outside the checkout.
import { execFileSync, execSync, spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, renameSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { afterAll, beforeAll, expect, it } from "vitest";
import { GAME, ROOT, TIMEOUT } from "../support/dstlab.ts";

const project = mkdtempSync(join(tmpdir(), "dstlab-user-"));
const manual = readFileSync(join(ROOT, "docs/reference/api.md"), "utf8");
const examples = [...manual.matchAll(/```ts\n(.*?)```/gs)];

function run(program: string, args: string[], cwd = project) {
  const env = { ...process.env, DSTLAB_GAME: GAME ?? "", NO_COLOR: "1" };
  const options = { cwd, env, timeout: TIMEOUT, encoding: "utf8" } as const;
  const { status, stdout, stderr } = spawnSync(process.execPath, [join(project, program), ...args], options);
  expect(status, stdout + stderr).toBe(0);
  return stdout;
}

beforeAll(() => {
  execFileSync(process.execPath, [join(ROOT, "scripts/build-types.mjs")]);
  const packed = execSync(`npm pack --ignore-scripts --silent "${ROOT}."`, { cwd: project, encoding: "utf8" });
  execFileSync("tar", ["-xzf", packed.trim().split("\n").at(-1)], { cwd: project });
  mkdirSync(join(project, "node_modules"));
  renameSync(join(project, "package"), join(project, "node_modules/dstlab"));
  const { dependencies } = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));
  for (const tool of [...Object.keys(dependencies), "vitest", "typescript", "@types/node"]) {
    mkdirSync(dirname(join(project, "node_modules", tool)), { recursive: true });
    symlinkSync(join(ROOT, "node_modules", tool), join(project, "node_modules", tool), "junction");
  }
  writeFileSync(join(project, "package.json"), '{ "type": "module" }');
  for (const [index, [, code]] of examples.entries()) writeFileSync(join(project, `example${index}.test.ts`), code);
}, TIMEOUT);

afterAll(() => rmSync(project, { recursive: true, force: true }));

it("makes a mod in an empty folder that passes check and test", { timeout: TIMEOUT }, () => {
  const mod = join(project, "my-mod");
  mkdirSync(mod);
  const dstlab = (...args: string[]) => run("node_modules/dstlab/bin/dstlab.js", args, mod);
  dstlab("init");
  expect(JSON.parse(dstlab("check", ".", "--json")).findings).toEqual([]);
  expect(JSON.parse(dstlab("test", "--reporter", "json"))).toMatchObject({ passed: 3, failed: 0, skipped: 0 });
});

it("runs the API manual's examples under vitest", { timeout: TIMEOUT }, () => {
  writeFileSync(join(project, "vitest.config.js"), /```js\n(.*?testTimeout.*?)```/s.exec(manual)[1]);
  const flags = ["--no-isolate", "--maxWorkers=1"];
  const report = run("node_modules/vitest/vitest.mjs", ["run", ...flags]);
  expect(report).toMatch(new RegExp(`Tests +${examples.length} passed`));
});

it("has declarations that compile alone under strict, and fit the examples", { timeout: TIMEOUT }, () => {
  const tsc = (...args: string[]) => run("node_modules/typescript/bin/tsc", ["--strict", "--noEmit", ...args]);
  writeFileSync(join(project, "all.ts"), 'export * from "dstlab";');
  expect(tsc("--module", "nodenext", "--lib", "es2020", "--types", "", "all.ts")).toBe("");
  const files = examples.map((_, index) => `example${index}.test.ts`);
  expect(tsc("--module", "preserve", "--skipLibCheck", "--types", "node", ...files)).toBe("");
});
