import { join } from "node:path";
import { median, runChecking } from "./measure.ts";
import { node, type Row, type Setting, skip } from "./rows.ts";

const BESIDE = "the earlier dstlab";

/** The seconds that this dstlab takes, and then the earlier one. These runs are long, so each is made once. */
function checkWithBoth(earlier: string, ...args: string[]): [number, number] {
  const [ours, theirs] = [".", earlier].map((root) => runChecking(node, join(root, "bin/dstlab.js"), "check", ...args));
  if (ours.stdout.includes("[run-lost]")) throw new Error(`a worker needed more than its 2 GB for ${args[0]}`);
  return [ours.seconds, theirs.seconds];
}

function fillCaches(earlier: string, game: string): void {
  checkWithBoth(earlier, "scripts/bench/workloads/empty-mod", "--game", game);
}

export function* checks({ game, earlier, mods }: Setting): Iterable<Row> {
  if (!game || !earlier || mods.length === 0) return skip("the check of mods", "DSTLAB_GAME, --earlier and --mod");
  fillCaches(earlier, game);
  const pairs = mods.map((mod) => checkWithBoth(earlier, mod, "--game", game));
  yield {
    work: `check --game, median of ${mods.length} mods`,
    beside: BESIDE,
    figures: [median(pairs.map(([ours]) => ours)), median(pairs.map(([, theirs]) => theirs))],
    unit: "s",
    atMost: 1,
  };
}

export function* options({ game, earlier, largeMod }: Setting): Iterable<Row> {
  if (!game || !earlier || !largeMod) return skip("--all-options", "DSTLAB_GAME, --earlier and --large-mod");
  fillCaches(earlier, game);
  const figures = checkWithBoth(earlier, largeMod, "--game", game, "--all-options");
  yield { work: "check --all-options of a large mod", beside: BESIDE, figures, unit: "s", atMost: 0.5 };
}
