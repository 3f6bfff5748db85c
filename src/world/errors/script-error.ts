/** One level of a Lua stack. */
export interface Frame {
  /** The file as a user would open it, or "[host]" for a function of the engine or of Lua itself. */
  file: string;
  line?: number;
  /** The function's name, where Lua knows one. */
  name?: string;
  origin: "mod" | "library" | "scenario" | "dstlab" | "host";
  /** For a frame in a mod: the mod's folder name, and the file relative to that folder. */
  mod?: { folder: string; file: string };
}

export type Side = "server" | "client" | "worldgen";

export interface Failure {
  message: string;
  kind: "runtime" | "syntax" | "limit" | "unsupported";
  /** Innermost first. */
  frames: Frame[];
  /** The frame to look at: the innermost in a mod, else in the scenario, else in any Lua file. */
  site?: Frame;
  sourceLine?: string;
  /** The title of the mod that `site` is in. */
  modName?: string;
  /** Where it happened, if in generation or once a client has joined. */
  side?: Side;
  /** On a client, the name of its user. */
  user?: string;
  /** The name of the secondary shard that it happened in. */
  shard?: string;
  /** The prefab that was last asked for, if that was in this tick and gave no entity. In Lua's bytes. */
  unspawned?: string;
  /** What only the game has, when `kind` is "unsupported". */
  missing?: { kind: string; name: string };
}

/** An error in Lua code, or a need for something that only the game has. */
export class ScriptError extends Error {
  override name = "ScriptError";

  constructor(readonly failure: Failure) {
    const site = failure.site;
    super(site ? `${locationOf(site)}: ${failure.message}` : failure.message);
  }
}

export function locationOf({ file, line }: Pick<Frame, "file" | "line">): string {
  return line === undefined ? file : `${file}:${line}`;
}
