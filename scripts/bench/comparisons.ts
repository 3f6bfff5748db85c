import { statSync } from "node:fs";
import { checks, options } from "./checks.ts";
import { tickTimes } from "./herds.ts";
import { inTurn, isInstalled, run } from "./measure.ts";
import {
  dstlab,
  medians,
  node,
  printed,
  type Row,
  type Setting,
  scenario,
  seconds,
  skip,
  within,
  workload,
} from "./rows.ts";
import { measureSpatial } from "./spatial.ts";
import { worlds } from "./worlds.ts";

const baseline = (game: string, name: string) => run("lua5.1", workload("baseline"), game, workload(name));

function* vm({ rounds }: Setting): Iterable<Row> {
  const hasLuaJit = isInstalled("luajit", "-v");
  let product = 1;
  const names = ["vm-events", "vm-objects", "vm-strings"];
  for (const work of names) {
    const file = workload(work);
    const runs = inTurn(
      rounds,
      () => dstlab("lua", file),
      () => run("lua5.1", file),
      ...(hasLuaJit ? [() => run("luajit", file)] : []),
    );
    const stock = run(node, "scripts/bench/stock-fengari.cjs", file);
    if (runs[0][0].stdout !== runs[1][0].stdout) throw new Error(`${work} printed another result than on lua5.1`);
    const figures = medians(runs, seconds);
    product *= figures[0] / figures[1];
    yield { work, beside: "lua5.1", figures, unit: "s", atMost: 1.3 };
    if (hasLuaJit) yield { work, beside: "luajit", figures: medians([runs[0], runs[2]], seconds), unit: "s" };
    yield { work, beside: "stock Fengari (one run)", figures: [figures[0], stock.seconds], unit: "s" };
  }
  yield { work: "geometric mean of the three", beside: "lua5.1", ratio: product ** (1 / names.length), atMost: 1 };
}

function* game({ rounds, game }: Setting): Iterable<Row> {
  if (game === undefined) return skip("the game's rows", "DSTLAB_GAME, an unpacked scripts folder");
  const beside = "baseline.lua on lua5.1";
  const pair = (name: string) =>
    inTurn(
      rounds,
      () => scenario(name, "--game", game),
      () => baseline(game, name),
    );
  scenario("first-tick", "--game", game);
  const starts = medians(pair("first-tick"), seconds);
  yield { work: "--game to the first tick, cached", beside, figures: starts, unit: "s", atMost: 1 };
  const crowds = pair("game-crowd");
  const work = "500 of the game's creatures";
  yield { work: `${work}, 300 ticks`, beside, figures: medians(crowds, printed("seconds")), unit: "s", atMost: 0.9 };
  const peaks = medians(crowds, ({ peakMegabytes }) => peakMegabytes);
  yield { work: `${work}, peak memory`, beside, figures: peaks, unit: "MB", atMost: 1.3 };
}

function* order({ rounds }: Setting): Iterable<Row> {
  const herd =
    (...flags: string[]) =>
    () =>
      scenario("replay-crowd", "mods/forager", "--seconds", "60", ...flags);
  const figures = medians(inTurn(rounds, herd("--hash-order"), herd()), seconds);
  yield { work: "a minute of 50 creatures, with --hash-order", beside: "without it", figures, unit: "s" };
}

function* tools({ rounds, game }: Setting): Iterable<Row> {
  if (game === undefined) return;
  const starting = () => scenario("first-tick", "--game", game);
  const beside = "--game to the first tick";
  const checking = () => dstlab("check", "scripts/bench/workloads/empty-mod", "--game", game);
  yield {
    work: "check --game of an empty mod",
    beside,
    figures: medians(inTurn(rounds, checking, starting), seconds),
    unit: "s",
    atMost: 1.7,
  };
  const ticks = within(
    Array.from({ length: rounds }, () => scenario("one-player", "--game", game)),
    "joined",
    "alone",
  );
  yield {
    work: "a tick of a server with one client",
    beside: "the server alone",
    figures: ticks,
    unit: "ms",
    atMost: 2.5,
  };
}

function* start({ rounds }: Setting): Iterable<Row> {
  scenario("first-tick");
  const figures = medians(
    inTurn(
      rounds * 3,
      () => scenario("first-tick"),
      () => run(node, "-e", "0"),
    ),
    seconds,
  );
  yield { work: "built-in library to the first tick", beside: "node -e 0", figures, unit: "s", atMost: 10 };
}

function* scale({ rounds }: Setting): Iterable<Row> {
  const figures = tickTimes(rounds * 2, { awake: 10_000, asleep: 0 }, { awake: 1_000, asleep: 0 });
  yield { work: "a tick of 10,000 creatures", beside: "1,000, as dense", figures, unit: "ms", atMost: 12 };
}

function* spatial(): Iterable<Row> {
  const { dstlab: ours, rbush, flatbush } = measureSpatial();
  const work = "10,000 moving, 2,000 queries a tick";
  yield { work, beside: "rbush", figures: [ours, rbush], unit: "ms", atMost: 1 };
  yield { work, beside: "flatbush", figures: [ours, flatbush], unit: "ms", atMost: 1 };
}

function* sleepers({ rounds }: Setting): Iterable<Row> {
  const figures = tickTimes(rounds * 8, { awake: 1_000, asleep: 10_000 }, { awake: 1_000, asleep: 0 });
  yield { work: "a tick with 10,000 sleepers added", beside: "without them", figures, unit: "ms", atMost: 1.1 };
}

function* memory(): Iterable<Row> {
  const figures = within([scenario("churn", "mods/forager")], "late", "early");
  yield { work: "heap after 100,000 ticks of churn", beside: "after 20,000", figures, unit: "MB", atMost: 1.1 };
}

function* tests({ rounds }: Setting): Iterable<Row> {
  const test = (filter: string) => () =>
    dstlab("test", workload("small_spec"), "--mod", "mods/forager", "--filter", filter);
  const figures = medians(inTurn(rounds, test("forager"), test("forager 001")), seconds);
  yield { work: "100 small world tests", beside: "one of them", figures, unit: "s", atMost: 10 };
}

function* recording({ rounds }: Setting): Iterable<Row> {
  const page = "node_modules/.cache/dstlab/replay.html";
  const crowd =
    (...flags: string[]) =>
    () =>
      scenario("replay-crowd", "mods/forager", "--seconds", "600", ...flags);
  const figures = medians(inTurn(rounds, crowd("--report", page, "--trace", `${page}.jsonl`), crowd()), seconds);
  const work = "ten minutes of 50 creatures";
  yield { work: `${work}, with --report and --trace`, beside: "with neither", figures, unit: "s", atMost: 1.5 };
  yield { work: `${work}, the page`, beside: "10 MB", figures: [statSync(page).size / 1e6, 10], unit: "MB", atMost: 1 };
}

export const COMPARISONS: Record<string, (setting: Setting) => Iterable<Row>> = {
  vm,
  game,
  tools,
  checks,
  options,
  worlds,
  order,
  start,
  scale,
  spatial,
  sleepers,
  memory,
  tests,
  recording,
};
