/** One level of a Lua stack. */
export interface LuaFrame {
  /** As a user would open it, or "[host]" for a function of the engine, of Lua itself or in TypeScript. */
  readonly file: string;
  readonly line: number | undefined;
  /** The function's name, where Lua knows one. */
  readonly name: string | undefined;
  /** The folder name of the mod that the file is in. */
  readonly mod: string | undefined;
}

/** An error in Lua code. Its `stack` has the Lua frames and then JavaScript's. */
export class LuaError extends Error {
  override name = "LuaError";

  constructor(
    message: string,
    /** "unsupported" is no fault of the mod: it needs something that the game has and this world lacks. */
    readonly kind: "runtime" | "syntax" | "limit" | "unsupported",
    /** Innermost first. */
    readonly frames: readonly LuaFrame[],
    /** The frame to look at: the innermost in a mod, else in evaluated code, else in any Lua file. */
    readonly site: LuaFrame | undefined,
    /** Whose Lua failed. */
    readonly side: "server" | "client" | "worldgen" = "server",
  ) {
    super(message);
  }
}
