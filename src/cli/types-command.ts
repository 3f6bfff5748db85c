import { existsSync, writeFileSync } from "node:fs";
import { writeDefinitions } from "../luals/definitions.ts";
import { printable, UsageError } from "../world/index.ts";
import { EXIT } from "./exit-code.ts";

const SETTINGS_FILES = [".luarc.json", ".luarc.jsonc"];

export function typesCommand(folder: string, game: string | undefined): number {
  try {
    const count = writeDefinitions(folder, game);
    process.stdout.write(printable(`wrote ${count} files to ${folder}\n${pointEditorAt(folder)}\n`));
    return EXIT.fine;
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    throw code ? new UsageError(`cannot write the definitions: ${message}. Check the folder given to --out.`) : error;
  }
}

function pointEditorAt(folder: string): string {
  const library = folder.replaceAll("\\", "/");
  const existing = SETTINGS_FILES.find((file) => existsSync(file));
  if (existing) return `kept ${existing}: its "workspace.library" must list ${JSON.stringify(library)}`;
  const settings = {
    "runtime.version": "Lua 5.1",
    "runtime.path": ["?.lua", "scripts/?.lua"],
    "workspace.library": [library],
    // modinfo.lua is made of them.
    "diagnostics.disable": ["lowercase-global"],
  };
  writeFileSync(SETTINGS_FILES[0], `${JSON.stringify(settings, undefined, 2)}\n`, { flag: "wx" });
  return `wrote ${SETTINGS_FILES[0]}`;
}
