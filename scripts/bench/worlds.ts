import { randomInt } from "node:crypto";
import { inTurn, median } from "./measure.ts";
import { medians, printed, type Row, type Setting, scenario, seconds, skip } from "./rows.ts";

const MOST_MEGABYTES = 600;

export function* worlds({ rounds, game, save }: Setting): Iterable<Row> {
  if (!game || !save) return skip("real worlds", "DSTLAB_GAME and --save");
  const running =
    (name: string, ...flags: string[]) =>
    () =>
      scenario(name, "--game", game, ...flags);
  // A seed that has been used would come from the cache.
  const generating = () => running("first-tick", "--generate", "forest", "--seed", String(randomInt(2 ** 30)))();
  running("first-tick")();
  const [opened, flat, generated] = inTurn(
    rounds,
    running("first-tick", "--save", save),
    running("first-tick"),
    generating,
  );
  const work = "opening a real forest";
  yield { work, beside: "--game to the first tick", figures: medians([opened, flat], seconds), unit: "s", atMost: 2.5 };
  yield {
    work: `${work}, peak memory`,
    beside: `${MOST_MEGABYTES} MB`,
    figures: [median(opened.map(({ peakMegabytes }) => peakMegabytes)), MOST_MEGABYTES],
    unit: "MB",
    atMost: 1,
  };
  const ticks = medians(
    inTurn(rounds, running("lone-player", "--save", save), running("lone-player")),
    printed("tick"),
  );
  yield {
    work: "a tick of that forest with one player",
    beside: "the flat world",
    figures: ticks,
    unit: "ms",
    atMost: 2,
  };
  yield {
    work: "generating a forest, and starting it",
    beside: work,
    figures: medians([generated, opened], seconds),
    unit: "s",
    atMost: 3,
  };
}
