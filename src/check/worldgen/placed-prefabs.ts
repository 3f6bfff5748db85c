import { toText } from "../../vm/index.ts";
import type { World } from "../../world/index.ts";
import { dig, entriesIn } from "../../world/saves/stored-file.ts";
import type { Finding } from "../finding.ts";
import type { GeneratedWorld } from "./generation-pass.ts";
import { worldgenWarning } from "./worldgen-finding.ts";

/** The prefabs that exist, which only a started world knows. Names are in Lua's bytes. */
export class KnownPrefabs {
  private readonly all: Set<unknown>;
  private readonly ofMods: Set<unknown>;
  readonly crafted: Set<unknown>;

  constructor({ vm, mods }: World) {
    const prefabs = vm.globals.get("Prefabs");
    const lists = mods.flatMap(({ folder }) => entriesIn(dig(prefabs, `MOD_${folder}`, "deps")));
    this.all = new Set(entriesIn(prefabs).map(([name]) => name));
    this.ofMods = new Set(lists.map(([, name]) => name));
    this.crafted = new Set(entriesIn(vm.globals.get("AllRecipes")).map(([, recipe]) => dig(recipe, "product")));
  }

  areOfModsIn({ prefabs }: GeneratedWorld): boolean {
    return [...prefabs.keys()].some((name) => this.ofMods.has(name));
  }

  findUnknownIn({ prefabs, what }: GeneratedWorld): Finding[] {
    return [...prefabs].flatMap(([name, place]) => {
      // The game spawns "common/objects/tent" as "tent".
      if (!place || this.all.has(name.replace(/.*\//, ""))) return [];
      const message = `generation places "${toText(name)}", which is not a prefab, so nothing appears there`;
      const warning = worldgenWarning("unknown-prefab", place, message, "Correct the name, or add the prefab.");
      return { ...warning, doing: `generating ${what}` };
    });
  }
}
