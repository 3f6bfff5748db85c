import { toText } from "../vm/index.ts";
import { type Configuration, type LoadedMod, spellChoice } from "../world/index.ts";

/**
 * The configurations for --all-options: each value of each option that is not its default, one at a time. When that
 * is more than `mostRuns`, values of different options share a run.
 */
export function planConfigurations(mods: LoadedMod[], fixed: Configuration, mostRuns: number): Configuration[] {
  const options = mods.flatMap((mod) =>
    mod.info.options.flatMap((option) => {
      const [name, qualified] = [toText(option.name), `${toText(mod.folder)}:${toText(option.name)}`];
      if (name in fixed || qualified in fixed || name.includes("=")) return [];
      const others = option.choices.filter(({ data }) => data !== option.default && data !== undefined);
      const values = new Set(others.map(({ data, description }) => spellChoice(data) ?? description));
      return [{ key: mods.length > 1 ? qualified : name, values: [...values] }];
    }),
  );
  const counts = options.map(({ values }) => values.length);
  const total = counts.reduce((sum, count) => sum + count, 0);
  const plans: Configuration[] = Array.from({ length: Math.max(Math.min(total, mostRuns), ...counts) }, () => ({}));
  let next = 0;
  for (const { key, values } of options) for (const value of values) plans[next++ % plans.length][key] = value;
  return plans;
}

/** Two halves of a configuration that changes several options. */
export function halve(config: Configuration): Configuration[] {
  const entries = Object.entries(config);
  const middle = entries.length >> 1;
  return middle === 0 ? [] : [entries.slice(0, middle), entries.slice(middle)].map(Object.fromEntries);
}
