// The keys of dstlab.json are the commands' own options, so a new flag needs no code here.
import { type Command, InvalidArgumentError, type Option } from "commander";
import { UsageError } from "../world/errors/usage-error.ts";
import { isJsonObject, type JsonObject } from "../world/files/json-file.ts";
import { refuseControls, SETTINGS_FILE } from "./settings-file.ts";

/** The commands that start a world. A file that came with a stranger's mod must not steer `game fetch`. */
export function takesDefaults(command: Command): boolean {
  return command.options.some((option) => option.long === "--game");
}

/** Gives the command each default that no flag or variable overrules. Returns the flags that it set. */
export function applyDefaults(defaults: JsonObject, command: Command): string[] {
  const commands = (command.parent?.commands ?? []).filter(takesDefaults);
  const isSection = (key: string) => commands.some((other) => other.name() === key) && isJsonObject(defaults[key]);
  const shared = Object.fromEntries(Object.entries(defaults).filter(([key]) => !isSection(key)));
  const sectionOf = (owner: Command) => (isSection(owner.name()) ? (defaults[owner.name()] as JsonObject) : {});
  requireKnown(shared, commands, "");
  for (const owner of commands) requireKnown(sectionOf(owner), [owner], `${owner.name()}.`);

  return [sectionOf(command), shared].flatMap((layer) => {
    const settings = Object.entries(layer).flatMap(([key, value]) => {
      const options = optionsNamed(key, command);
      return options.length === 0 || value === null ? [] : [{ option: options[0], value: parse(options, key, value) }];
    });
    const chosen = settings.filter(({ option }) => !command.options.some((other) => excludes(other, option, command)));
    for (const { option, value } of chosen) {
      const rival = command.options.find((other) => excludes(other, option, command));
      if (rival && value) {
        throw new UsageError(
          `${SETTINGS_FILE}: "${option.name()}" and "${rival.name()}" exclude each other. Keep one.`,
        );
      }
      setDefault(command, option, value);
    }
    const isOurs = ({ option }: { option: Option }) => sourceOf(option, command) === "config";
    return chosen.filter(isOurs).map(({ option }) => `--${option.name()}`);
  });
}

function setDefault(command: Command, option: Option, value: unknown): void {
  const name = option.attributeName();
  const given = command.getOptionValue(name);
  const source = sourceOf(option, command);
  if (source === undefined) command.setOptionValueWithSource(name, value, "config");
  else if (isJsonObject(given) && isJsonObject(value)) {
    command.setOptionValueWithSource(name, { ...value, ...given }, source);
  }
}

/** Undefined while nobody has set the option. An empty variable, as CI often has, sets nothing. */
function sourceOf(option: Option, command: Command): string | undefined {
  const name = option.attributeName();
  const source = command.getOptionValueSource(name);
  return source === "default" || (source === "env" && command.getOptionValue(name) === "") ? undefined : source;
}

/** Whether `set` has a value that rules `option` out. */
function excludes(set: Option, option: Option, command: Command): boolean {
  const names = (from: Option, to: Option) =>
    (from as Option & { conflictsWith: string[] }).conflictsWith.includes(to.attributeName());
  const isSet = sourceOf(set, command) !== undefined && command.getOptionValue(set.attributeName()) !== false;
  return isSet && (names(set, option) || names(option, set));
}

function optionsNamed(key: string, command: Command): Option[] {
  const name = key.replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase());
  return command.options.filter((option) => option.attributeName() === name);
}

function writesFiles(option: Option): boolean {
  return /\bwrite\b/.test(option.description);
}

function requireKnown(layer: JsonObject, commands: Command[], prefix: string): void {
  for (const key of Object.keys(layer)) {
    const options = commands.flatMap((command) => optionsNamed(key, command));
    if (options.some(writesFiles)) {
      throw new UsageError(
        `${SETTINGS_FILE}: "${prefix}${key}" would write files, which only a flag may ask for. Give ${options[0].long} on the command line.`,
      );
    }
    if (options.length > 0) continue;
    const allowed = commands.flatMap((command) => command.options.filter((option) => !writesFiles(option)));
    const names = new Set([...(prefix ? [] : ["mods", "ignore"]), ...allowed.map((one) => one.attributeName())]);
    throw new UsageError(`${SETTINGS_FILE}: "${prefix}${key}" is not a setting. Use ${[...names].join(", ")}.`);
  }
}

/** `options` are one flag and, where there is one, its `--no-` form. */
function parse(options: Option[], key: string, value: unknown): unknown {
  const wrong = (fix: string) => new UsageError(`${SETTINGS_FILE}: "${key}" is ${JSON.stringify(value)}. ${fix}`);
  const option = options.find(({ required, optional }) => required || optional);
  if (typeof value === "boolean" && (!option || (value ? option.optional : options.some(({ negate }) => negate)))) {
    return value;
  }
  if (!option) throw wrong("Give true or false, without quotes.");

  const usage = `Give what ${option.flags} takes.`;
  const spell = (item: unknown, types: string[]) => {
    if (!types.includes(typeof item)) throw wrong(usage);
    refuseControls(String(item), key);
    return String(item);
  };
  const words = isJsonObject(value)
    ? Object.entries(value).map(([name, item]) => `${name}=${spell(item, ["string", "number", "boolean"])}`)
    : [value].flat().map((item) => spell(item, option.parseArg ? ["string", "number"] : ["string"]));
  try {
    const parsed = words.reduce<unknown>((earlier, word) => option.parseArg?.(word, earlier) ?? word, undefined);
    if (typeof value === "object" && words.length > 0 && typeof parsed !== "object") throw wrong(usage);
    return parsed ?? option.defaultValue;
  } catch (error) {
    throw error instanceof InvalidArgumentError ? wrong(error.message) : error;
  }
}
