import { join } from "node:path";
import { UsageError } from "../errors/usage-error.ts";
import type { FileLimits } from "../files/file-tree.ts";
import { DataError } from "./data-scanner.ts";
import { readData } from "./read-data.ts";
import { dig, entriesOf, readBytes, snapshotsIn, unwrap } from "./stored-file.ts";

/** A player's record. Strings are Lua's bytes. */
export interface SavedPlayer {
  userid: string;
  character: string;
  text: string;
  /** The session of the world that they were leaving for another shard. */
  leaving?: string;
}

const ID_DIGITS = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz-_";
const ID_LENGTH = 10;

/** Each player's newest file that is no newer than the world's, by user id, the latest to have played first. */
export function findPlayerFiles(session: string, snapshot: string): Map<string, string> {
  const found = entriesOf(session).flatMap((entry) => {
    const userid = entry.isDirectory() ? userOfFolder(entry.name) : undefined;
    const name = userid && snapshotsIn(join(session, entry.name)).find((saved) => saved <= snapshot);
    return userid && name ? [{ userid, number: Number(name), path: join(session, entry.name, name) }] : [];
  });
  const files = new Map<string, string>();
  // A server that changed its encode_user_path has two folders for one user.
  for (const { userid, path } of found.sort((a, b) => b.number - a.number)) {
    if (!files.has(userid)) files.set(userid, path);
  }
  return files;
}

/** Undefined for a player who was deleted, and will choose a character again. */
export function readPlayerFile(userid: string, path: string, limits: FileLimits): SavedPlayer | undefined {
  try {
    const text = recordIn(unwrap(readBytes(path, limits)));
    if (text === "") return undefined;
    const record = readData(text);
    const [character, leaving] = [dig(record, "prefab"), dig(record, "data", "migration", "sessionid")];
    if (typeof character !== "string") throw new DataError("it names no character");
    return { userid, character, text, leaving: typeof leaving === "string" ? leaving : undefined };
  } catch (error) {
    if (!(error instanceof DataError)) throw error;
    throw new UsageError(`cannot open the player's save ${path}: ${error.message}. Put back an older copy of it.`);
  }
}

/** A folder is named by the id and "_", or by the id's ten characters in base 32. */
export function userOfFolder(name: string): string | undefined {
  if (/^[A-Z]{2}_[\w-]+$/.test(name)) return name.length === ID_LENGTH + 1 ? name : name.replace(/_$/, "");
  if (!/^[0-9A-V]{12,}$/.test(name)) return undefined;
  const bits = [...name].map((digit) => Number.parseInt(digit, 32).toString(2).padStart(5, "0")).join("");
  const id = (bits.match(/.{6}/g) ?? []).map((digit) => ID_DIGITS[Number.parseInt(digit, 2)]).join("");
  return `${id.slice(0, 2)}_${id.slice(2)}`;
}

/** A few bytes give the record's length, in a form that is known only below 32 KB. The explored maps follow it. */
function recordIn(bytes: string): string {
  const start = bytes.slice(0, 16).indexOf("return");
  if (start < 0 && bytes.length <= 4) return "";
  if (start < 0) throw new DataError("it is not a player's record");
  // The game's serialiser escapes every NUL, so the first one is past the record.
  const [text] = bytes.slice(start).split("\0", 1);
  return text.endsWith("\x01") ? text.slice(0, -1) : text;
}
