import { likelyName, nearMiss, suggesting } from "../../world/errors/near-miss.ts";
import type { Finding } from "../finding.ts";
import type { ModSource } from "../static/mod-source.ts";
import { findMissingElement } from "./images.ts";
import type { Vocabulary } from "./vocabulary.ts";
import { silentWarning } from "./warning.ts";

export interface Recipe {
  name: string;
  ingredients: string[];
  /** Absent when a machine makes it, and so gives the name its own meaning. */
  product?: string;
  atlas?: string;
  image?: string;
}

/** An ingredient of this many recipes is a likelier guess than another prefab. */
const STAPLE_USES = 5;
const RECIPE_CALLS = /Recipe2?$/;

/** Finds what a mod's recipes name that is not there. */
export function findRecipeGaps(source: ModSource, recipes: Recipe[], { prefab: prefabs }: Vocabulary): Finding[] {
  const uses = new Map<string, number>();
  for (const name of recipes.flatMap(({ ingredients }) => ingredients)) uses.set(name, (uses.get(name) ?? 0) + 1);
  const staples = [...uses].flatMap(([name, count]) => (count >= STAPLE_USES && prefabs.has(name) ? name : []));
  const reported = new Set<string>();
  return recipes.flatMap(({ name, ingredients, product, atlas, image }) => {
    const unknown = (role: string, prefab: string | undefined, calls: RegExp) => {
      if (prefab === undefined || prefabs.has(prefab) || source.declaresPrefab(prefab)) return [];
      if (!source.mentions(prefab) || reported.has(prefab)) return [];
      reported.add(prefab);
      const message = `the ${role} '${prefab}' of the recipe ${name} is not a prefab`;
      const fix = suggesting(
        nearMiss(prefab, prefabs) ?? likelyName(prefab, staples) ?? likelyName(prefab, prefabs),
        "Correct the name, or add the prefab.",
      );
      return { ...silentWarning("recipe", source.placeOfArgument(calls, prefab), message, fix), subject: name };
    };
    const isOwn = atlas?.startsWith(source.luaPath("")) && source.mentions(name);
    return [
      ...ingredients.map((ingredient) => unknown("ingredient", ingredient, /^Ingredient$/)),
      unknown("product", product, RECIPE_CALLS),
      isOwn && atlas && image
        ? findMissingElement(source, atlas, image, source.placeOfArgument(RECIPE_CALLS, name))
        : [],
    ].flat();
  });
}
