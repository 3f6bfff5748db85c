import { toText } from "../vm/index.ts";
import { describeWrongFile } from "../world/files/wrong-file.ts";
import { printableLine, UsageError, type WorldOptions } from "../world/index.ts";
import { type ModOverrides, overrideFor, readModOverrides } from "../world/mods/mod-overrides.ts";
import { readMods } from "../world/read-mods.ts";

/** The options that a server's modoverrides.lua has for these mods. */
export function readConfigFile(file: string, options: WorldOptions): ModOverrides {
  const wrong = describeWrongFile(file, "overrides");
  if (wrong) throw new UsageError(`--config-file ${wrong}`);
  const overrides = readModOverrides(file);
  const { mods } = readMods(options);
  if (mods.some(({ folder }) => overrideFor(overrides, toText(folder)))) return overrides;

  // An author's folder is seldom named as the Workshop names it on a server.
  const renamed = mods.flatMap((mod) => {
    const isDeclared = ([name]: [unknown, unknown]) => name === "" || mod.info.options.some((own) => own.name === name);
    const fitting = overrides.filter(({ options }) => options.some(([name]) => name) && options.every(isDeclared));
    if (fitting.length !== 1) return [];
    const name = toText(mod.folder);
    const text = `${file} does not name ${name}, so it gets the options of ${fitting[0].name}, which has the same ones.`;
    process.stderr.write(`warning: ${printableLine(text)}\n`);
    return { ...fitting[0], name };
  });
  if (renamed.length > 0) return renamed;
  const listed = (names: string[]) => names.join(", ") || "no mod";
  throw new UsageError(
    `--config-file ${file} has options for ${listed(overrides.map(({ name }) => name))}, and this run has ${listed(mods.map(({ folder }) => toText(folder)))}. Give a mod whose folder has one of the file's names.`,
  );
}
