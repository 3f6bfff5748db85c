import { type Engine, userSessionFile, worldSessionFile } from "../../engine/index.ts";
import { type Table, toText, type Value } from "../../vm/index.ts";
import { dig } from "./stored-file.ts";
import { readWorld } from "./world-file.ts";
import type { WorldStart } from "./world-start.ts";

/** A server's default limit. The others can still join. */
const MOST_PLAYERS_AT_ONCE = 6;
const PREFABS_NAMED = 8;

/** Puts a real world's files where the game's scripts look for them, and returns what the save holds. */
export function storeRealWorld(start: WorldStart, storage: Map<string, string>): Table {
  const data = start.data ?? readWorld(start.text);
  const session = sessionOf(data);
  for (const [name, text] of start.files ?? []) storage.set(name, text);
  storage.set(worldSessionFile(session), start.text);
  for (const { userid, text } of start.players ?? []) storage.set(userSessionFile(session, userid), text);
  return data;
}

/** The users who were last in this world, the latest first. */
export function residentsOf({ players = [] }: WorldStart, data: Table): string[] {
  return players.flatMap(({ userid, leaving }) => (leaving === sessionOf(data) ? [] : userid));
}

export function firstToResume(residents: string[]): Value[] {
  return residents.slice(0, MOST_PLAYERS_AT_ONCE);
}

/** What a world that has just loaded could not spawn, as in "12 rabbit_cage, 1 imp". */
export function describeLosses(engine: Engine): string | undefined {
  const lost = [...engine.unknownPrefabs].sort(([a, many], [b, more]) => more - many || (a < b ? -1 : 1));
  const named = lost.slice(0, PREFABS_NAMED).map(([prefab, count]) => `${count} ${toText(prefab)}`);
  if (lost.length > PREFABS_NAMED) named.push(`and ${lost.length - PREFABS_NAMED} more prefabs`);
  return lost.length > 0 ? named.join(", ") : undefined;
}

function sessionOf(data: Table): string {
  return String(dig(data, "meta", "session_identifier"));
}
