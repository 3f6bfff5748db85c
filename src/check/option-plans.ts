import { toText, type Value } from "../vm/index.ts";
import { type Configuration, type LoadedMod, spellChoice } from "../world/index.ts";

export interface OptionPlan {
  config: Configuration;
  /** For a run beyond the budget: how many such runs come before it. */
  surplus?: number;
}

const TRIALS_FOR_ALL_OPTIONS = 2400;
const TRIALS_A_SUBJECT = 5;
/** Starting, the props and reloading take about as long as this many trials. */
const TRIALS_A_RUN = 120;
/** Large mods get this many runs even so, unless that takes more than the limit. */
const USUAL_FEWEST_RUNS = 3;
const MOST_TRIALS_FOR_THOSE = 9000;

/** How many whole runs `--all-options` spends on mods with this many subjects. */
export function affordableRuns(subjects: number): number {
  const cost = TRIALS_A_RUN + subjects * TRIALS_A_SUBJECT;
  const fewest = Math.min(USUAL_FEWEST_RUNS, Math.floor(MOST_TRIALS_FOR_THOSE / cost));
  return Math.max(1, fewest, Math.round(TRIALS_FOR_ALL_OPTIONS / cost));
}

/**
 * The configurations for --all-options: each value of each option that is not its default, one at a time. When that
 * is more than `mostRuns`, values of different options share a run. An option with more values than that adds runs.
 */
export function planConfigurations(mods: LoadedMod[], fixed: Configuration, mostRuns: number): OptionPlan[] {
  const options = new Map(mods.flatMap((mod) => otherValuesOf(mod, fixed, mods.length > 1)));
  const total = [...options.values()].reduce((sum, values) => sum + values.length, 0);
  const plans: OptionPlan[] = Array.from({ length: Math.min(total, mostRuns) }, () => ({ config: {} }));
  const whole = plans.length;
  let next = 0;
  for (const [key, values] of options) {
    for (const [index, value] of values.entries()) {
      const at = index < whole ? next++ % whole : index;
      plans[at] ??= { config: {}, surplus: at - whole };
      plans[at].config[key] = value;
    }
  }
  return plans;
}

export function otherValuesOf(
  mod: LoadedMod,
  fixed: Configuration,
  qualify: boolean,
): [key: string, values: string[]][] {
  return mod.info.options.flatMap((option) => {
    const [name, qualified] = [toText(option.name), `${toText(mod.folder)}:${toText(option.name)}`];
    if (Object.hasOwn(fixed, name) || Object.hasOwn(fixed, qualified) || name.includes("=")) return [];
    const others = option.choices.filter(({ data }) => data !== option.default && data !== undefined);
    const numbers = others.flatMap(({ data }) => (typeof data === "number" ? data : []));
    const ends: Value[] = [0, Math.min(...numbers), Math.max(...numbers)];
    // The numbers between an option's ends are the least likely to behave differently, so they go last.
    const isMiddling = ({ data }: { data: Value }) => Number(typeof data === "number" && !ends.includes(data));
    const ordered = others.toSorted((a, b) => isMiddling(a) - isMiddling(b));
    const values = new Set(ordered.map(({ data, description }) => spellChoice(data) ?? description));
    return [[qualify ? qualified : name, [...values]]];
  });
}

/** Turns on the options whose default looks like "off". */
export function switchedOn(mods: LoadedMod[], fixed: Configuration): Configuration {
  const isOff = (text: string) => /^(false|0|-1|nil|off|no|none|default|disabled?|vanilla)$/i.test(text);
  const entries = mods.flatMap((mod) => {
    const options = mod.info.options.filter((option) => isOff(spellChoice(option.default) ?? "nil"));
    return otherValuesOf({ ...mod, info: { ...mod.info, options } }, fixed, mods.length > 1);
  });
  return Object.fromEntries(
    entries.flatMap(([key, values]) =>
      values
        .filter((one) => !isOff(one))
        .slice(0, 1)
        .map((one) => [key, one]),
    ),
  );
}

/** Two halves of a configuration that changes several options. */
export function halve(config: Configuration): Configuration[] {
  const entries = Object.entries(config);
  const middle = entries.length >> 1;
  return middle === 0 ? [] : [entries.slice(0, middle), entries.slice(middle)].map(Object.fromEntries);
}
