import { existsSync } from "node:fs";
import { join } from "node:path";
import { fromText } from "../../vm/index.ts";
import { encodingProblem } from "../files/encoding.ts";
import type { FileLimits } from "../files/file-tree.ts";
import { DataError } from "./data-scanner.ts";
import { readData } from "./read-data.ts";
import { entriesOf, isPersistentString, readBytes, unwrap } from "./stored-file.ts";

const WORLD_SETTINGS = ["leveldataoverride.lua", "worldgenoverride.lua"];
const MOD_DATA_FOLDERS = ["", "mod_config_data/"];
/** The game's own files, and copies of them. They describe the server and its account, not the world. */
const GAMES_OWN = /index|profile|userid|token|^server_|list\.txt$|^player_?history/i;
const SECRET = /passw(or)?d|token|secret|webhook|(cluster|api)_?key/i;

/** The world's settings and what mods have stored beside the save, as persistent strings by name. */
export function readServerFiles(shard: string, limits: FileLimits, warn: (text: string) => void): Map<string, string> {
  const files = new Map<string, string>();
  const offer = (name: string, path: string, read: (bytes: string) => string | undefined) => {
    try {
      const text = read(readBytes(path, limits));
      if (text !== undefined && SECRET.test(text)) warn(`${path} may hold a password or a token, so it is left out.`);
      else if (text !== undefined) files.set(fromText(name), text);
    } catch (error) {
      if (!(error instanceof DataError)) throw error;
      warn(`${path} is left out: ${error.message}.`);
    }
  };
  for (const name of WORLD_SETTINGS) {
    if (existsSync(join(shard, name))) offer(`../${name}`, join(shard, name), settingsIn);
  }
  for (const folder of MOD_DATA_FOLDERS) {
    for (const entry of entriesOf(join(shard, "save", folder))) {
      if (!entry.isFile() || GAMES_OWN.test(entry.name)) continue;
      const path = join(shard, "save", folder, entry.name);
      offer(folder + entry.name, path, (bytes) => (isPersistentString(bytes) ? unwrap(bytes) : undefined));
    }
  }
  return files;
}

/** The game will run the text, so it must be data alone. */
function settingsIn(bytes: string): string {
  if (encodingProblem(bytes)) throw new DataError("it is saved as UTF-16 or UTF-32, which a server cannot read");
  const text = unwrap(bytes);
  if (text.trim() === "") throw new DataError("it is empty");
  readData(text);
  return text;
}
