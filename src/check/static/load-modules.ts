import { toText } from "../../vm/index.ts";
import type { World } from "../../world/index.ts";
import { failureOf } from "../running/session.ts";
import { survey } from "../survey.ts";
import type { ModSource } from "./mod-source.ts";

/** Loads what the mods may load later, so that the static checks see its globals and states. */
export function loadModules(world: World, sources: ModSource[]): void {
  const modules = sources.flatMap((source) =>
    source.files.flatMap(({ path, facts }) => {
      // Mods also keep files there that only add states, and that `require` never loads.
      const isGraph = source.isReachable(path) && facts?.reads.some(({ name }) => name === "StateGraph");
      const graph = isGraph ? /^scripts\/(stategraphs\/.*)\.lua$/.exec(path)?.[1] : undefined;
      return [...(facts?.requires ?? []), ...(graph ? [graph] : [])];
    }),
  );
  const components = sources.flatMap((source) => source.argumentsOf(/^AddComponent$/));
  modules.push(...new Set(components.map(({ text }) => `components/${text}`)));
  const hooked = sources.flatMap((source) => source.argumentsOf(/^AddStategraphActionHandler$/));
  if (hooked.some(({ text }) => text === "wilson_client")) modules.push("stategraphs/SGwilson_client");
  // A server may never load the module, and where it does, a trial reports the failure.
  for (const module of new Set(modules)) failureOf(() => survey(world, "load_module", toText(module)));
}
