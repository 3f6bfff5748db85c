import { readFileSync } from "node:fs";
import { join } from "node:path";
import { packageRoot } from "./package-root.ts";

export type NameKind = "assets" | "states" | "generated" | "art" | "images" | "stategraphs";

/** Names that the game's scripts use, as scripts/record-check-names.ts wrote them. */
export function readGameNames(kind: NameKind): Set<string> {
  const text = readFacts(`${kind}.txt`);
  return new Set(text.replace(/^#.*/gm, "").match(/\S+/g));
}

/** The game's prefabs or modules, from the list that the built-in library reads. */
export function readGameList(subject: "prefabs" | "modules"): string[] {
  return (
    readFacts(`${subject}.lua`)
      .split("[[")[1]
      .match(/[\w/-]+/g) ?? []
  );
}

function readFacts(file: string): string {
  return readFileSync(join(packageRoot(), "lua", "facts", "gamenames", file), "latin1");
}
