import { toText } from "../../vm/index.ts";
import type { World } from "../../world/index.ts";
import type { Finding } from "../finding.ts";
import { readGameNames } from "../game-names.ts";
import { survey } from "../survey.ts";
import { type ModSource, staticWarning } from "./mod-source.ts";

export interface ModAction {
  id: string;
  mod: string;
  handled: boolean;
}

/** Finds `GoToState("x")` where no stategraph has an x, or where the file's own stategraph has none. */
export function findUndefinedStates(world: World, sources: ModSource[]): Finding[] {
  const graphs = survey<Record<string, string[]>>(world, "states");
  const known = new Set([...Object.values(graphs).flat(), ...readGameNames("states")]);
  const allFacts = sources.flatMap(({ files }) => files.flatMap(({ facts }) => facts ?? []));
  const mayBeDefined = (name: string) => known.has(toText(name)) || allFacts.some(({ names }) => names.has(name));

  return sources.flatMap((source) =>
    source.files.flatMap(({ path, facts }) => {
      if (!facts || !source.isReachable(path)) return [];
      const own = graphs[toText(path).replace(/^scripts\/|\.lua$/g, "")];
      return facts.stateChanges
        .filter(({ name, ofSelf }) => (own && ofSelf ? !own.includes(toText(name)) : !mayBeDefined(name)))
        .map(({ name, line, ofSelf }) =>
          staticWarning(
            "undefined-state",
            source.place(path, line),
            `${own && ofSelf ? "this stategraph has no" : "no stategraph has a"} state '${toText(name)}'`,
            "Correct the name, or add the state. The game logs the attempt and stays in the state it was in.",
          ),
        );
    }),
  );
}

export function findUnhandledActions(actions: ModAction[], sources: ModSource[]): Finding[] {
  return actions.flatMap(({ id, mod, handled }) => {
    const source = sources.find(({ folder }) => folder === mod);
    if (handled || !source) return [];
    return staticWarning(
      "unhandled-action",
      source.placeOf(id),
      `no stategraph has a handler for the action ${id}, so nobody can perform it`,
      `Add AddStategraphActionHandler("wilson", GLOBAL.ActionHandler(GLOBAL.ACTIONS.${id}, "doshortaction")) and the same for "wilson_client", or set its instant field.`,
    );
  });
}
