import { toText } from "../../vm/index.ts";
import { likelyName, suggesting } from "../../world/errors/near-miss.ts";
import { readGameNames } from "../../world/game-names.ts";
import type { World } from "../../world/index.ts";
import type { Finding } from "../finding.ts";
import { survey } from "../survey.ts";
import { type ModSource, staticWarning } from "./mod-source.ts";

const FIX = "Correct the name, or add the state. The game logs the attempt and stays in the state it was in.";

export interface ModAction {
  id: string;
  mod: string;
  handled: boolean;
}

/** An action handler with a fixed state, which its stategraph lacks. */
interface LostHandler {
  graph: string;
  module: string;
  state: string;
  /** Whether a mod adds handlers to that stategraph, or patches it. */
  hooked: boolean;
}

/** Finds `GoToState("x")`, or an action handler that gives x, where no stategraph has an x, or where the file's own stategraph has none. */
export function findUndefinedStates(world: World, sources: ModSource[]): Finding[] {
  const graphs = survey<Record<string, string[]>>(world, "states");
  const known = new Set([...Object.values(graphs).flat(), ...readGameNames("states")]);
  const allFacts = sources.flatMap(({ files }) => files.flatMap(({ facts }) => facts ?? []));
  const mayBeDefined = (name: string) => known.has(toText(name)) || allFacts.some(({ names }) => names.has(name));

  const lost = sources.flatMap((source) => findLostHandlers(world, source, graphs));
  const named = sources.flatMap((source) =>
    source.files.flatMap(({ path, facts }) => {
      if (!facts || !source.isReachable(path)) return [];
      const own = graphs[toText(path).replace(/^scripts\/|\.lua$/g, "")];
      return [...facts.stateChanges, ...facts.handlerStates.map((state) => ({ ...state, ofSelf: false }))]
        .filter(({ name, ofSelf }) => (own && ofSelf ? !own.includes(toText(name)) : !mayBeDefined(name)))
        .map(({ name, line, ofSelf }) =>
          staticWarning(
            "undefined-state",
            source.place(path, line),
            `${own && ofSelf ? "this stategraph has no" : "no stategraph has a"} state '${toText(name)}'`,
            suggesting(likelyName(toText(name), own && ofSelf ? own : known), FIX),
          ),
        );
    }),
  );
  const isNew = ({ file, line }: Finding) => !named.some((other) => other.file === file && other.line === line);
  return [...named, ...lost.filter(isNew)];
}

/** A state may exist in one stategraph and not in the one that got the handler, as in wilson and not in wilson_client. */
function findLostHandlers(world: World, source: ModSource, graphs: Record<string, string[]>): Finding[] {
  return survey<LostHandler[]>(world, "lost_handlers").flatMap(({ graph, module, state, hooked }) => {
    const isOwn = source.files.some(({ path }) => toText(path) === `scripts/${module}.lua`);
    // The game's own stategraphs have such handlers too.
    if (!isOwn && !hooked) return [];
    // The built-in library's stategraphs have only some of the game's states.
    if (!isOwn && world.library.kind !== "game" && readGameNames("states").has(state)) return [];
    const uses = source.files.flatMap(({ path, facts }) =>
      (facts?.handlerStates ?? []).filter(({ name }) => toText(name) === state).map(({ line }) => ({ path, line })),
    );
    const use = uses.find(({ path, line }) =>
      isOwn ? toText(path) === `scripts/${module}.lua` : source.lines(path)[line - 1].includes(`"${graph}"`),
    );
    const [at] = use ? [use] : isOwn ? [] : uses;
    if (!at && (isOwn || !source.mentions(state))) return [];
    return staticWarning(
      "undefined-state",
      at ? source.place(at.path, at.line) : source.placeOf(state),
      `an action handler of the stategraph ${graph} gives the state '${state}', which it does not have`,
      suggesting(likelyName(state, graphs[module] ?? []), FIX),
    );
  });
}

export function findUnhandledActions(actions: ModAction[], sources: ModSource[]): Finding[] {
  return actions.flatMap(({ id, mod, handled }) => {
    const source = sources.find(({ folder }) => folder === mod);
    if (handled || !source || runsItself(source, id)) return [];
    return staticWarning(
      "unhandled-action",
      source.placeOf(id),
      `no stategraph has a handler for the action ${id}, so nobody can perform it`,
      `Add AddStategraphActionHandler("wilson", GLOBAL.ActionHandler(GLOBAL.ACTIONS.${id}, "doshortaction")) and the same for "wilson_client", or set its instant field.`,
    );
  });
}

function runsItself(source: ModSource, id: string): boolean {
  return source.files.some(({ path, facts }) => facts?.runsActions && source.read(path).includes(id));
}
