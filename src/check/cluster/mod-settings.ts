import { Table, toText, typeName, type Value } from "../../vm/index.ts";
import { type LoadedMod, spellChoice } from "../../world/index.ts";
import { missingDependencies, nameOfDependency } from "../../world/mods/dependencies.ts";
import type { ConfigOption } from "../../world/mods/mod-info.ts";
import { overrideFor, toValue } from "../../world/mods/mod-overrides.ts";
import type { ShardSetup } from "./shard-setup.ts";

const CHOICES_NAMED = 12;

/** Holds each enabled mod's dependencies and options against its modinfo.lua. */
export function checkModSettings(shard: ShardSetup): void {
  for (const mod of shard.mods) {
    checkDependencies(shard, mod);
    if (mod.info.complete) checkOptions(shard, mod);
  }
}

/** A dedicated server neither downloads nor enables a dependency by itself. */
function checkDependencies(shard: ShardSetup, mod: LoadedMod): void {
  const absent = missingDependencies(mod, shard.dependencies);
  for (const dependency of missingDependencies(mod, shard.mods)) {
    if (dependency.folders.some((name) => shard.missing.includes(name))) continue;
    const [state, install] = absent.includes(dependency)
      ? ["installed", "Install it, and enable"]
      : ["enabled", "Enable"];
    const message = `${toText(mod.folder)} depends on ${nameOfDependency(dependency)}, which is not ${state}`;
    const fix = `${install} it in ${shard.overridesFile}.`;
    shard.report("error", "missing-dependency", message, { mod: toText(mod.folder), fix });
  }
}

function checkOptions(shard: ShardSetup, { folder, info }: LoadedMod): void {
  const mod = toText(folder);
  for (const [name, data] of overrideFor(shard.overrides ?? [], mod)?.options ?? []) {
    // Headings are options too, and several may share a name.
    const options = info.options.filter((option) => option.name === name);
    const value = toValue(data);
    const setting = `${shard.overridesFile} sets ${toText(String(name))}`;
    if (options.length === 0 && name !== "") {
      const fix = "The server ignores it. Correct its name or remove it: an update may have renamed it.";
      shard.report("warning", "unknown-option", `${setting}, which is no option of ${mod}`, { mod, fix });
    } else if (options.length > 0 && !options.some((option) => allows(option, value))) {
      const offered = options.flatMap(({ choices }) => choices.map((choice) => choice.data));
      // Owners do use numbers between the offered ones, and mods mostly take them.
      const isAnotherNumber = typeof value === "number" && offered.some((choice) => typeof choice === "number");
      const named = offered.slice(0, CHOICES_NAMED).map(spell).join(", ");
      const fix = `Use one of ${named}${offered.length > CHOICES_NAMED ? ", ..." : "."}`;
      const message = `${setting} to ${spell(value)}, which ${mod} does not offer`;
      shard.report(isAnotherNumber ? "warning" : "error", "invalid-option", message, { mod, fix });
    }
  }
}

/** An option with one choice or none is a heading, or is meant to be filled in by hand. */
function allows({ choices, default: fallback }: ConfigOption, value: Value): boolean {
  const offered = [fallback, ...choices.map(({ data }) => data)];
  return choices.length < 2 || offered.some((choice) => isAlike(choice, value));
}

/** The game writes a number with 14 digits. */
function isAlike(choice: Value, value: Value): boolean {
  if (typeof choice === "number" && typeof value === "number") return choice.toPrecision(12) === value.toPrecision(12);
  return choice === value || (choice instanceof Table && value instanceof Table);
}

function spell(value: Value): string {
  return typeof value === "string" ? JSON.stringify(toText(value)) : (spellChoice(value) ?? `a ${typeName(value)}`);
}
