import { toText } from "../../vm/index.ts";
import { readGameList, readGameNames } from "../../world/game-names.ts";
import type { World } from "../../world/index.ts";
import type { ModSource } from "../static/mod-source.ts";
import { survey } from "../survey.ts";

/** The names that exist in the game with these mods, whichever library is running. */
export interface Vocabulary {
  prefab: Set<string>;
  component: Set<string>;
  stategraph: Set<string>;
  recipe: Set<string>;
  /** Such as `prefabs/hats`. */
  modules: Set<string>;
}

export function readVocabulary(world: World, sources: ModSource[]): Vocabulary {
  const known = survey<Record<"prefabs" | "recipes" | "stategraphs", string[]>>(world, "vocabulary");
  const scripts = sources.flatMap(({ files }) => files.flatMap(({ path }) => /^scripts\/(.*)/.exec(path)?.[1] ?? []));
  const files = [...world.library.scripts.list(), ...scripts].map((file) => toText(file).replace(/\.lua$/, ""));
  const modules = new Set([...readGameList("modules"), ...files]);
  const components = [...modules].flatMap((module) => /^components\/(.*)(?<!_replica)$/.exec(module)?.[1] ?? []);
  const ownGraphs = sources.flatMap((source) => source.argumentsOf(/^StateGraph$/).map(({ text }) => text));
  // The game makes one for every recipe, those of mods too.
  const blueprints = known.recipes.map((recipe) => `${recipe}_blueprint`);
  const prefabs = [...known.prefabs, ...readGameList("prefabs"), ...blueprints];
  return {
    prefab: new Set(prefabs),
    component: new Set(components),
    stategraph: new Set([...readGameNames("stategraphs"), ...known.stategraphs, ...ownGraphs]),
    // The built-in library has few of the game's recipes, nearly all of which are named after a prefab.
    recipe: new Set([...known.recipes, ...prefabs]),
    modules,
  };
}
