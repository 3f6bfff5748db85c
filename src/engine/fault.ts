/** A place in Lua code, by the name that its chunk was loaded under. */
export interface Site {
  chunk: string;
  line?: number;
}

/** A broken rule that the game's engine goes on from. Its strings are Lua's bytes. */
export interface EngineFault {
  kind: string;
  /** An error is one that ends the game later, or on another machine. */
  severity: "error" | "warning";
  message: string;
  fix: string;
  /** Innermost first. By default, the Lua stack as it is now. */
  stack?: Site[];
}
