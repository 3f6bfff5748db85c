import { cpus } from "node:os";
import { parseArgs } from "node:util";
import { COMPARISONS } from "./comparisons.ts";
import { isInstalled } from "./measure.ts";
import type { Row } from "./rows.ts";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    rounds: { type: "string", default: "3" },
    save: { type: "string" },
    earlier: { type: "string" },
    mod: { type: "string", multiple: true, default: [] },
    "large-mod": { type: "string" },
  },
});
const rounds = Number(values.rounds);
const names = positionals.length > 0 ? positionals : Object.keys(COMPARISONS);

function stop(problem: string): never {
  console.error(problem);
  process.exit(2);
}

function report({ work, beside, figures, unit, ratio = figures ? figures[0] / figures[1] : 0, atMost }: Row): void {
  const [ours, theirs] = figures?.map((figure) => `${Number(figure.toPrecision(3))} ${unit}`) ?? ["", ""];
  const isMissed = atMost !== undefined && ratio > atMost;
  const target = atMost === undefined ? "" : `${atMost}x${isMissed ? " MISSED" : ""}`;
  console.log(`| ${[work, ours, beside, theirs, `${ratio.toFixed(2)}x`, target].join(" | ")} |`);
  if (isMissed) process.exitCode = 1;
}

if (!(rounds >= 1) || !names.every((name) => Object.hasOwn(COMPARISONS, name))) {
  const flags = "[--rounds N] [--save PATH] [--earlier DIR] [--mod PATH]... [--large-mod PATH]";
  stop(`Usage: npm run bench -- ${flags} [${Object.keys(COMPARISONS).join("] [")}]`);
}
if (!isInstalled("lua5.1", "-v") || !isInstalled("time", "--version")) {
  stop("The benchmark needs Lua 5.1 and GNU time. On Debian or Ubuntu: sudo apt-get install lua5.1 time");
}

console.log(`Node ${process.version}, ${cpus().length} x ${cpus()[0].model}; medians of ${rounds} rounds\n`);
console.log("| Work | dstlab | Beside | Its figure | Ratio | At most |\n| --- | --- | --- | --- | --- | --- |");
const { save, earlier, mod: mods, "large-mod": largeMod } = values;
const setting = { rounds, game: process.env.DSTLAB_GAME || undefined, save, earlier, mods, largeMod };
for (const name of names) for (const row of COMPARISONS[name](setting)) report(row);
