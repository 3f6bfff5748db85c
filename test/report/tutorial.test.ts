import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { dstlab, ROOT, TIMEOUT } from "../support/dstlab.ts";
import { folderWith } from "../support/files.ts";

/** One side of a diff: its common lines, and those with this sign. */
function sideOf(diff: string, sign: string): string {
  const lines = diff.split("\n").filter((line) => line === "" || line[0] === " " || line[0] === sign);
  return lines.map((line) => line.slice(1)).join("\n");
}

// A `lua FILE` block is written, a `diff FILE` block applied, an `sh` block run, and a `text` block is in its output.
test("the tutorial works as written", { timeout: TIMEOUT }, async () => {
  const blocks = [
    ...readFileSync(join(ROOT, "docs/guide/tutorial.md"), "utf8").matchAll(/^```(\w+) ?(.*)\n([\s\S]*?)^```$/gm),
  ];
  expect(blocks.length).toBeGreaterThan(8);
  let cwd = folderWith({});
  let output = "";
  for (const [, language, file, body] of blocks) {
    const lines = body.trimEnd().split("\n");
    const path = join(cwd, file);
    if (language === "lua") {
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, body);
    } else if (language === "diff") {
      const text = readFileSync(path, "utf8");
      expect(text).toContain(sideOf(body, "-"));
      writeFileSync(path, text.replace(sideOf(body, "-"), sideOf(body, "+")));
    } else if (language === "text") {
      for (const line of lines) expect(output).toContain(line.trim());
    } else {
      expect(language).toBe("sh");
      output = "";
      for (const line of lines) {
        const [program, ...args] = line.replace(/\s*#.*/, "").split(" ");
        expect(["cd", "dstlab"]).toContain(program);
        if (program === "cd") {
          cwd = join(cwd, args[0]);
          continue;
        }
        const { code, stdout, stderr } = await dstlab(args, { cwd });
        output += stdout + stderr;
        expect(code, `${line}\n${output}`).toBe(line.endsWith("# fails") ? 1 : 0);
      }
    }
  }
});
