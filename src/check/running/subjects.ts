import { fromText, LuaFunction, toText } from "../../vm/index.ts";
import type { World } from "../../world/index.ts";
import { ask } from "../../world/lua-data.ts";
import type { ModSource } from "../static/mod-source.ts";
import { entriesOf, field, type Hook } from "./hooks.ts";
import type { LibraryIndex } from "./library-index.ts";

export const PLAIN_CHARACTER = "wilson";

/** A prefab or a recipe that the search tries. */
export interface Subject {
  name: string;
  /** A prop is an ordinary thing from the library, and an extra one that the mods' code leads to. */
  role: "added" | "patched" | "prop" | "extra";
  /** The folder of the mod that adds or patches it. */
  mod?: string;
  isCharacter?: boolean;
  recipe?: Recipe;
}

export interface Recipe {
  name: string;
  product?: string;
  /** The tag that a character needs to craft it. */
  tag?: string;
}

interface Survey {
  prefabs: Subject[];
  recipes: Recipe[];
  characters: string[];
  worlds: string[];
}

const WORLDS = /^(world|forest|cave|lavaarena|quagmire|shard)(_network)?$/;

/** What the mods add and patch, then the props. */
export function listSubjects(world: World, index: LibraryIndex, sources: ModSource[]) {
  const { prefabs, recipes, characters, worlds } = ask<Survey>(world, "dstlab/check/subjects", "all");
  const isWorld = (name: string) => WORLDS.test(name) || worlds.includes(name) || index.isWorld(fromText(name));
  const byName = new Map<string, Subject>();
  const networks: string[] = [];
  for (const subject of [...prefabs, { name: PLAIN_CHARACTER, role: "prop" as const }]) {
    if (byName.has(subject.name) || (subject.mod && !sources.some(({ folder }) => folder === subject.mod))) continue;
    if (isWorld(subject.name)) networks.push(subject.name);
    else byName.set(subject.name, { ...subject, isCharacter: characters.includes(subject.name) });
  }
  const crafts = recipes.flatMap((recipe): Subject[] => {
    const mod = byName.get(recipe.product ?? "")?.mod ?? sources.find((one) => one.mentions(recipe.name))?.folder;
    const isOwn = mod !== undefined || sources.length === world.mods.length;
    return isOwn ? [{ name: recipe.name, role: "added", mod: mod ?? sources[0].folder, recipe }] : [];
  });
  return { subjects: [...byName.values(), ...crafts], characters, networks, isWorld };
}

/** The components, stategraphs and brains that the mods patch or replace, as `LibraryIndex.carriersOf` names them. */
export function patchedTraits(world: World, index: LibraryIndex, hooks: Hook[], sources: ModSource[]): string[] {
  const traits: string[] = [];
  for (const [, mod] of entriesOf(field(world.vm.globals, "ModManager", "mods"))) {
    for (const [kind, byName] of entriesOf(field(mod, "postinitfns"))) {
      const names = entriesOf(byName).flatMap(([name]) => (typeof name === "string" ? name : []));
      if (kind === "ComponentPostInit") traits.push(...names);
      if (String(kind).startsWith("Stategraph")) traits.push(...names.map((name) => `SG${name}`));
    }
  }
  const modules = [
    ...hooks.flatMap(({ kind, name }) => (kind === "module" ? name : [])),
    ...sources.flatMap(({ files }) => files.map(({ path }) => path.replace(/^scripts\/|\.lua$/g, ""))),
  ];
  for (const module of modules) {
    const trait = /^(?:components\/(\w+?)(?:_replica)?|stategraphs\/(\w+)|(brains\/\w+))$/.exec(module);
    if (trait) traits.push(trait[1] ?? trait[2] ?? trait[3]);
  }
  for (const { kind, name } of hooks) if (kind === "action") traits.push(...index.componentsOf(name));
  return [...new Set(traits)];
}

/** The file of a mod that a prefab's constructor is written in. */
export function fileOfPrefab(world: World, name: string): { mod?: string; file?: string; line?: number } {
  const make = field(world.vm.globals, "Prefabs", fromText(name), "fn");
  if (!(make instanceof LuaFunction) || !make.prototype) return {};
  const { mod } = world.sources.frameOf({ chunk: make.prototype.chunk.name });
  return mod ? { mod: mod.folder, file: mod.file, line: make.prototype.firstLine } : {};
}

export function isCrafted(world: World, prefab: string): boolean {
  return entriesOf(world.vm.globals.get("AllRecipes")).some(
    ([, recipe]) => toText(String(field(recipe, "product"))) === prefab && !field(recipe, "is_deconstruction_recipe"),
  );
}
