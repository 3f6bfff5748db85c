import type { Table } from "../../vm/index.ts";
import type { SavedPlayer } from "./player-file.ts";

/** A real world to start in place of the flat one: saved by a server, or just generated. Strings are Lua's bytes. */
export interface WorldStart {
  /** The save, as Lua source. */
  text: string;
  /** What `text` holds, if it has been read already. The game's scripts take it over. */
  data?: Table;
  /** The latest to have played first. */
  players?: SavedPlayer[];
  /** Persistent strings that exist from the start, by name. */
  files?: Map<string, string>;
}
