import { readFileSync } from "node:fs";
import { join } from "node:path";
import { packageRoot } from "../world/index.ts";

export type NameKind = "assets" | "states" | "generated";

/** Names that the game's scripts use, as scripts/record-check-names.ts wrote them. */
export function readGameNames(kind: NameKind): Set<string> {
  const text = readFileSync(join(packageRoot(), "lua", "facts", "gamenames", `${kind}.txt`), "latin1");
  return new Set(text.replace(/^#.*/gm, "").match(/\S+/g));
}
