import { fromText } from "../../vm/index.ts";
import type { World } from "../../world/index.ts";
import type { ModSource } from "../static/mod-source.ts";
import type { Standing } from "./step.ts";
import { fileOfPrefab, isCrafted } from "./subjects.ts";

/** How far after a `SpawnPrefab` its set-up is looked for, in characters. */
const SET_UP_LENGTH = 600;
const ONLY_HANDLES = "Transform|Physics|AnimState|SoundEmitter|Get|Is|Has|components\\.(?:stackable|inventoryitem)";

/** Whether the game would have some code set this prefab up before anything else happens to it. */
export function needsMaker(name: string, standing: Standing | undefined, world: World, sources: ModSource[]): boolean {
  if (isCrafted(world, name)) return false;
  if (standing === "helper") return true;
  const bytes = fromText(name);
  const home = fileOfPrefab(world, name).file;
  return sources.some((source) =>
    source.files.some(({ path, facts }) => {
      if (!facts?.strings.has(bytes)) return false;
      // A function that is given its name may spawn it and set it up. Whoever made an item, players can have it.
      const isHandedOn = standing !== "item" && facts.handedOn.has(bytes) && path !== fromText(home ?? "");
      return isHandedOn || setsUp(source.read(path), bytes);
    }),
  );
}

/** Whether the text spawns the prefab, and then sets a field of it or calls a method that may. */
function setsUp(text: string, prefab: string): boolean {
  const spawning = /(?:([\w.]+)\s*=\s*)?[\w.:]*Spawn\w*\(\s*["']([^"']+)["'][^)\n]*\)(:?)/g;
  return [...text.matchAll(spawning)].some(({ 0: call, 1: variable, 2: name, 3: chained, index }) => {
    if (name !== prefab) return false;
    const after = text.slice(index + call.length, index + call.length + SET_UP_LENGTH).split(/\nend\b/)[0];
    const use = `\\b${variable?.replaceAll(".", "\\.")}[.:](?!${ONLY_HANDLES})[\\w.:]+\\s*(?:=[^=]|\\()`;
    return chained !== "" || (variable !== undefined && new RegExp(use).test(after));
  });
}
