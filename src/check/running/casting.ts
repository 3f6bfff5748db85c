import { fromText, type ProbedFunction, toText } from "../../vm/index.ts";
import type { Place } from "../finding.ts";
import type { Grounds } from "./grounds.ts";
import type { Interest } from "./interest.ts";
import type { Scene } from "./scene.ts";
import { fileOfPrefab, patchedTraits, type Subject } from "./subjects.ts";

/** The library's prefabs that have what the mods patch, then those that their code names where it has not all run. */
export function findExtras(
  { world, index, sources, subjects, coverage }: Grounds,
  scenes: Scene[],
  interest: Interest,
  tested: string[],
) {
  const atHand = new Set(scenes.flatMap(({ traits, isBroken }) => (isBroken ? [] : traits)));
  const carriers = (trait: string, most: number) => (atHand.has(trait) ? [] : index.carriersOf(trait).slice(0, most));
  const namesIn = (functions: ProbedFunction[]) => [
    ...new Set([...new Set(functions)].flatMap(({ blocks }) => blocks.flatMap(({ names }) => names))),
  ];
  const open = coverage.functions.filter((fn) => coverage.isOpen(fn));
  const [near, far] = [namesIn(open), namesIn(open.flatMap(({ parent }) => parent ?? []))];
  const patched = patchedTraits(world, index, interest.globalHooks, sources).filter(
    (trait) => !trait.startsWith("SGwilson"),
  );
  const names = [
    ...patched.flatMap((trait) => carriers(trait, 2)),
    ...[...interest.awaitedActions.keys()].flatMap((id) => index.componentsOf(id).flatMap((one) => carriers(one, 1))),
    ...tested.flatMap((name) => (index.hasPrefab(name) ? name : carriers(name, 1))),
    ...near.filter((name) => index.hasPrefab(name)),
    ...near.flatMap((name) => (/^[a-z_]{4,}$/.test(name) ? carriers(name, 1) : [])),
    ...far.filter((name) => index.hasPrefab(name)),
  ];
  return [...new Set(names.map(toText))].filter((name) => !subjects.has(name));
}

/** What the edited files define or name goes first. */
export function editedFirst(subjects: Subject[], edited: Place[], { world, sources }: Grounds): Subject[] {
  const isEdited = ({ name }: Subject) =>
    edited.some(({ mod, file = "" }) => {
      const source = sources.find(({ folder }) => folder === mod);
      const facts = source?.files.find(({ path }) => path === fromText(file))?.facts;
      return facts?.strings.has(fromText(name)) || fileOfPrefab(world, name).file === file;
    });
  return [...subjects.filter(isEdited), ...subjects.filter((subject) => !isEdited(subject))];
}
