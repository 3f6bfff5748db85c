import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { UsageError } from "../../world/index.ts";
import type { Finding } from "../finding.ts";

/** Writes a spec for each finding that a trial led to, and returns their paths. `flagsOf` are those that it needs. */
export function writeSpecs(folder: string, findings: Finding[], flagsOf: (finding: Finding) => string): string[] {
  const paths: string[] = [];
  for (const finding of findings.filter(({ trial, severity }) => trial && severity !== "unsupported")) {
    const stem = `${finding.file?.replace(/^.*\/|\.lua$/g, "") ?? "mod"}_${finding.line ?? 0}`.replace(/[^\w-]+/g, "_");
    try {
      mkdirSync(folder, { recursive: true });
      paths.push(writeBesideOthers(join(folder, stem), specOf(finding, flagsOf(finding))));
    } catch (error) {
      throw new UsageError(`cannot write a spec in ${folder}: ${(error as Error).message}`);
    }
  }
  return paths;
}

/** The modder may have edited an earlier spec of this name, so only an equal one is taken for it. */
function writeBesideOthers(stem: string, text: string): string {
  for (let copy = 1; ; copy++) {
    const path = `${stem}${copy > 1 ? `_${copy}` : ""}_spec.lua`;
    if (!existsSync(path)) writeFileSync(path, text);
    if (readFileSync(path, "utf8") === text) return path;
  }
}

function specOf({ trial = [], file, line, message, doing = "" }: Finding, flags: string): string {
  const comment = (text: string) => `-- ${text.replace(/\p{Cc}/gu, " ")}`;
  const steps = trial.flatMap(({ cause, subject, other, form, luck = 1, doing }) => {
    const args = [cause, subject, other, form].map((word) => (word === undefined ? "nil" : quote(word)));
    const call = `Lab.cause(${args.join(", ").replace(/(, nil)+$/, "")})`;
    return [comment(doing), `math.randomseed(${luck})`, call];
  });
  return [
    comment(`Written by dstlab check. It failed at ${file}:${line}: ${message}`),
    comment(`Run it with: dstlab test ${flags}`.trimEnd()),
    `it(${quote(`survives ${doing.replaceAll("#", "")}`)}, function()`,
    ...steps.map((text) => `    ${text}`),
    "end)\n",
  ].join("\n");
}

function quote(text: string): string {
  const escaped = (found: string) =>
    /["\\]/.test(found) ? `\\${found}` : `\\${`${found.charCodeAt(0)}`.padStart(3, "0")}`;
  return `"${text.replace(/["\\]|[^ -\uffff]/g, escaped)}"`;
}
