import { readFileSync } from "node:fs";
import { join } from "node:path";
import { dstlab, ROOT } from "../support/dstlab.ts";

export const MOODY = join(ROOT, "test/fixtures/mods/moody");

/** The mod's awkward text, as every output must show it. */
export const AWKWARD = `</script><img src=x onerror="document.title='taken'"> \\xff\\xfe café \\x1b[2J`;

export function runMoody(scenario: string, ...flags: string[]) {
  return dstlab(["run", MOODY, "--scenario", join(ROOT, "test/report/scenarios", `${scenario}.lua`), ...flags]);
}

export function readTrace(file: string) {
  const lines = readFileSync(file, "utf8").trimEnd().split("\n");
  return lines.map((line) => JSON.parse(line));
}
