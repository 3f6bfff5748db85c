import { nearMiss } from "../../world/errors/near-miss.ts";
import type { Finding } from "../finding.ts";
import type { ModSource } from "../static/mod-source.ts";
import { findMissingElement } from "./images.ts";
import { silentWarning } from "./warning.ts";

export interface Character {
  name: string;
  /** The tables of STRINGS that have nothing for it. */
  lacks: string[];
}

const AVATARS = ["avatar", "avatar_ghost", "self_inspect"];

/** Finds what the selection screen and the player list would show blank. */
export function findCharacterGaps(source: ModSource, characters: Character[]): Finding[] {
  return characters.flatMap(({ name, lacks }) => {
    const avatars = AVATARS.flatMap((kind) =>
      findMissingElement(source, `images/avatars/${kind}_${name}.xml`, `${kind}_${name}.tex`),
    );
    if (lacks.length === 0) return avatars;
    const [slip] = lacks.flatMap((table) => {
      const keys = source.keysSetIn(table);
      const others = [...keys.keys()].filter((key) => !characters.some((other) => other.name === key));
      const key = nearMiss(name, others);
      return key === undefined ? [] : { text: `The mod sets STRINGS.${table}.${key}. `, place: keys.get(key) };
    });
    const finding = silentWarning(
      "missing-character-strings",
      slip?.place ?? source.placeOfArgument(/^AddModCharacter$/, name),
      `the character ${name} has nothing in ${lacks.join(", ")}, so the selection screen shows blanks`,
      `${slip?.text ?? ""}Set ${lacks.map((table) => `STRINGS.${table}.${name}`).join(", ")}.`,
    );
    return [...avatars, finding];
  });
}
