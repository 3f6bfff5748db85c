// What a command takes from around it: dstlab.json before it runs, and the game's install when it needs one.
import { existsSync } from "node:fs";
import type { Command } from "commander";
import { printableLine } from "../world/errors/printable.ts";
import { UsageError } from "../world/errors/usage-error.ts";
import { findInstall } from "../world/library/open-game.ts";
import { findMod, modShelves } from "../world/mods/find-mod.ts";
import { holdsModInfo, isModFolder, joinMods, pathsIn } from "../world/mods/mod-folder.ts";
import { EXIT } from "./exit-code.ts";
import { applyDefaults, takesDefaults } from "./flag-defaults.ts";
import { readSettings, SETTINGS_FILE } from "./settings-file.ts";
import type { WorldFlags } from "./world-flags.ts";

export class Surroundings {
  private command?: Command;
  private flagsFromFile: string[] = [];

  /** Fills in the command's options and mods from dstlab.json. */
  prepare(command: Command): void {
    if (!takesDefaults(command)) return;
    this.command = command;
    const settings = readSettings();
    if (!settings) return;
    const shelves = settings.mods.filter(holdsMods);
    this.flagsFromFile = applyDefaults({ ...settings.defaults, mods: shelves }, command);
    const flags = command.opts<WorldFlags & { mod?: string[]; bare?: boolean; compatibility?: boolean }>();
    const own = holdsModInfo(".") ? ["."] : [];
    const others = () => settings.mods.flatMap((name) => (shelves.includes(name) ? [] : pathOfMod(name, flags)));
    if (command.registeredArguments[0]?.name() === "mod") {
      const given: string[] = command.processedArgs[0];
      command.processedArgs[0] = joinMods(given.length > 0 ? given : own, others());
    } else if (command.name() === "test" && !flags.bare && !flags.compatibility) {
      command.setOptionValue("mod", joinMods(flags.mod ?? [], others()));
    }
  }

  /** Adds to a message about a flag that the user never typed. */
  explain(error: unknown): unknown {
    if (!(error instanceof UsageError)) return error;
    const flag = this.flagsFromFile.find((name) => error.message.startsWith(`${name} `));
    if (flag === undefined) return error;
    const wayOut = flag === "--game" ? " --no-game runs on the built-in library." : "";
    return new UsageError(`${error.message}\n${flag} is set in ${SETTINGS_FILE}.${wayOut}`);
  }

  /** Tells the shortest way to the game's scripts, after a run that needed them. */
  advise(exitCode: number): void {
    if (exitCode !== EXIT.needsGame || !this.command || this.command.getOptionValue("game")) return;
    const install = findInstall();
    const use = `add --game auto, or put "game": "auto" in ${SETTINGS_FILE}`;
    const advice =
      install === undefined
        ? `No install of the game was found. \`dstlab game fetch\` gets the free dedicated server: then ${use}.`
        : `The game is installed at ${install}. To use it, ${use}.`;
    process.stderr.write(`${printableLine(advice)}\n`);
  }
}

/** Such an entry of "mods" is a place to search, as for --mods. */
function holdsMods(path: string): boolean {
  return !isModFolder(path) && modShelves({ folders: [path] }).some((shelf) => pathsIn(shelf).some(isModFolder));
}

function pathOfMod(name: string, { game, mods = [] }: WorldFlags): string {
  const path = [name, name.replaceAll("\\", "/")].find(existsSync);
  const found = path ?? findMod(name, modShelves({ game: game || undefined, folders: [...mods, ".."] }));
  if (found !== undefined) return found;
  throw new UsageError(
    `${SETTINGS_FILE}: the mod "${name}" is neither a path nor an installed mod. Correct it, subscribe to it, or name its place with --mods.`,
  );
}
