import { fromText } from "../../vm/index.ts";
import { reachesClients } from "../../world/clients/client-mods.ts";
import type { PassSetting } from "../check-once.ts";
import { EFFORTS } from "../running/effort.ts";
import { LibraryIndex } from "../running/library-index.ts";
import { PLAIN_CHARACTER, type Subject } from "../running/subjects.ts";
import type { ModSource } from "../static/mod-source.ts";
import type { ClientStage } from "./stage.ts";

/** Ordinary things, for hooks and collectors that apply to whatever comes. */
const PROPS = "spear berries backpack pinecone armorwood treasurechest evergreen campfire pigman".split(" ");
/** With these, a mod that clients do not have can still change what they are sent. */
const CHANGES_THE_NETWORK = /\bnet_\w+\s*\(|AddNetwork|AddComponentAction|AddReplicableComponent|Recipe2?\s*\(/;
const TOUCHES_THE_HUD = /["'](widgets|screens)[/.\\]|\.HUD\b/;
const HOOKS_ANYTHING =
  /AddPrefabPostInitAny|AddComponentAction|AddComponentPostInit|_replica|EntityScript|\.strfn|stroverridefn|TheInput|["']components[/.]/;

interface Additions {
  prefabs: Subject[];
  recipes: string[];
  /** The mods' characters, and the game's. */
  characters: string[];
  others: string[];
}

export interface ClientPlan {
  prefabs: Subject[];
  recipes: Subject[];
  /** The mods' own. */
  characters: string[];
  /** The game's characters whose HUD or prefab the mods may break. */
  others: string[];
}

function matches(source: ModSource, pattern: RegExp): boolean {
  return source.files.some(
    ({ path }) =>
      source.isReachable(path) && (pattern.test(source.read(path)) || pattern.test(`"${path.replace("scripts/", "")}`)),
  );
}

export function canAffectClients(source: ModSource): boolean {
  return reachesClients(source.mod) || matches(source, CHANGES_THE_NETWORK);
}

/** What a client is to be shown. Work that nothing in the mods can affect is left out. */
export function planFor(stage: ClientStage, sources: ModSource[], { effort, only, select }: PassSetting): ClientPlan {
  const { server, client } = stage.registries<Additions>("additions");
  const index = new LibraryIndex(stage.world);
  const own = sources.filter(({ mod }) => !mod.neededBy);
  const onClients = own.filter(({ mod }) => reachesClients(mod));
  const touchesHud = onClients.some((source) => matches(source, TOUCHES_THE_HUD));
  const isSpawnable = (name: string) => index.hasPrefab(fromText(name)) && !index.isWorld(fromText(name));
  const isWanted = (name: string) => only?.includes(name) ?? true;

  const all = [...server.prefabs, ...client.prefabs].filter(({ mod }) => own.some(({ folder }) => folder === mod));
  const subjects = select?.(all) ?? all;
  const traits = own.flatMap((source) => source.argumentsOf(/^AddComponent(Action|PostInit)$/).map(({ text }) => text));
  const carriers = traits.flatMap((trait) => index.carriersOf(trait).slice(0, 1)).slice(0, EFFORTS[effort].extras);
  const props = touchesHud || own.some((source) => matches(source, HOOKS_ANYTHING)) ? PROPS : [];
  const byName = new Map<string, Subject>();
  for (const subject of [...subjects, ...[...props, ...carriers].map((name) => ({ name, role: "prop" as const }))]) {
    if (!byName.has(subject.name) && isSpawnable(subject.name) && isWanted(subject.name))
      byName.set(subject.name, subject);
  }

  const everyone = [...server.characters, ...server.others];
  const isTried = (name: string) =>
    byName.has(name) || (touchesHud && effort !== "quick" && isSpawnable(name) && isWanted(name));
  const makerOf = (name: string) => own.find((source) => source.mentions(fromText(name)))?.folder;
  return {
    // A classified entity is nothing without its parent, which brings its own.
    prefabs: [...byName.values()].filter(
      ({ name }) => !everyone.includes(name) && !/_classified$|^container_opener$/.test(name),
    ),
    recipes: client.recipes.flatMap((name) => (isWanted(name) ? { name, role: "patched", mod: makerOf(name) } : [])),
    characters: server.characters.filter((name) => byName.has(name)),
    others: server.others.filter((name) => name !== PLAIN_CHARACTER && isTried(name)),
  };
}
