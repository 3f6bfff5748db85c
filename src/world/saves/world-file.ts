import { basename, dirname, join } from "node:path";
import { decodeLayer } from "../../engine/index.ts";
import { Table } from "../../vm/index.ts";
import { UsageError } from "../errors/usage-error.ts";
import { encodingProblem } from "../files/encoding.ts";
import type { FileLimits } from "../files/file-tree.ts";
import { DataError } from "./data-scanner.ts";
import { readData } from "./read-data.ts";
import { dig, readBytes, snapshotsIn, unwrap } from "./stored-file.ts";

const LAYERS = ["tiles", "nodeidtilemap"];
const OLDER_SAVES_NAMED = 5;

/** A world's save as Lua source, and what it holds. */
export function readWorldFile(path: string, limits: FileLimits): { text: string; data: Table } {
  try {
    const text = unwrap(readBytes(path, limits));
    return { text, data: readWorld(text) };
  } catch (error) {
    if (!(error instanceof DataError)) throw error;
    throw new UsageError(`cannot open the save ${path}: ${error.message}. ${adviseOlder(path)}`);
  }
}

/** Throws a DataError for text that is not a whole world. */
export function readWorld(text: string): Table {
  if (/^[\s\0]*$/.test(text)) throw new DataError("it is empty");
  if (encodingProblem(text)) throw new DataError("an editor has saved it as UTF-16 or UTF-32");
  if (text.startsWith("PK\x03\x04")) throw new DataError("it is a zip, which must be unpacked first");
  if (!/^\s*(return|local)\b/.test(text)) throw new DataError("it is not a world's save");
  const data = readData(text);
  const parts = [["ents"], ["meta"], ["map", "topology"]];
  if (!(data instanceof Table) || !parts.every((keys) => dig(data, ...keys) instanceof Table)) {
    throw new DataError("it is not a world's save, which has a map and entities");
  }
  const tiles = Number(dig(data, "map", "width")) * Number(dig(data, "map", "height"));
  for (const name of LAYERS) {
    const layer = String(dig(data, "map", name) ?? "");
    if (layer !== "" && decodeLayer(layer)?.length !== tiles) throw new DataError(`its map's "${name}" is damaged`);
  }
  return data;
}

function adviseOlder(path: string): string {
  const older = snapshotsIn(dirname(path)).filter((name) => name < basename(path));
  if (older.length === 0) return "There is no older save beside it.";
  const names = older.slice(0, OLDER_SAVES_NAMED).join(", ");
  return `Older saves beside it: ${names}. Try --save ${join(dirname(path), older[0])}.`;
}
