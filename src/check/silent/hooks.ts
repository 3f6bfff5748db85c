import { likelyName, nearMiss, suggesting } from "../../world/errors/near-miss.ts";
import type { Finding } from "../finding.ts";
import type { ModSource } from "../static/mod-source.ts";
import type { Vocabulary } from "./vocabulary.ts";
import { silentWarning } from "./warning.ts";

/** One use of AddPrefabPostInit or its kin. */
export interface Hook {
  /** Such as "PrefabPostInit". */
  api: string;
  name: string;
  /** Tells the hooks that were given the same function. */
  callback: string;
}

type Subject = Exclude<keyof Vocabulary, "modules">;

const SUBJECTS: Subject[] = ["prefab", "component", "stategraph", "recipe"];

/** Finds hooks that will never run. A name that is like none of the game's is taken for another mod's. */
export function findDeadHooks(source: ModSource, hooks: Hook[], vocabulary: Vocabulary): Finding[] {
  return hooks.flatMap(({ api, name, callback }) => {
    const subject = SUBJECTS.find((one) => api.toLowerCase().startsWith(one));
    if (!subject || vocabulary[subject].has(name) || source.declaresPrefab(name)) return [];
    const known = vocabulary[subject];
    const bare = name.replace(/^.*[\\/]|\.lua$|_replica$/g, "").replace(/^SG/i, "");
    const isFile = vocabulary.modules.has(`${subject}s/${name}`);
    const isMistaken = isFile || (subject === "stategraph" && vocabulary.prefab.has(name));
    const guess = known.has(bare)
      ? bare
      : (nearMiss(bare, known) ?? (isMistaken ? likelyName(bare, known) : undefined));
    if (guess === undefined && !isMistaken) return [];
    // A list may hold each spelling that a name has had.
    if (hooks.some((other) => other.api === api && other.name === guess && other.callback === callback)) return [];
    return silentWarning(
      "dead-hook",
      source.placeOfArgument(new RegExp(`^Add${api}$`), name),
      `no ${subject} is called '${name}'${isFile ? ", which is only the name of a file" : ""}, so this Add${api} does nothing`,
      suggesting(guess, `A hook takes the exact name that the ${subject} gives itself.`),
    );
  });
}
