import { resolve } from "node:path";

export { dstlab, ROOT } from "../../scripts/support/dstlab-process.ts";

const given = process.env.DSTLAB_GAME;

/** The game's scripts, for the tests that are skipped without them. */
export const GAME = given && given !== "auto" ? resolve(given) : given || undefined;

export const TIMEOUT = 300_000;

/** For `describe.each`: the flags that choose each library, and whether it is missing here. */
export const LIBRARIES = [
  { library: "the built-in library", flags: [], missing: false },
  { library: "the game's scripts (needs DSTLAB_GAME)", flags: ["--game", GAME ?? ""], missing: !GAME },
];
