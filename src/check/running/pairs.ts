import { fromText } from "../../vm/index.ts";
import type { Grounds } from "./grounds.ts";
import type { Scene } from "./scene.ts";
import { actionOf, keyOf, type Offer, type Step } from "./step.ts";
import type { Tour } from "./tour.ts";
import type { Trial } from "./trial.ts";

const MOST_MATCHED = 70;
const ALIKE_PAIRS = 5;
/** What it adds to the interest of a pair, which is more than its two parties can. */
const MODS_ACTION = 5;

/** Finds the actions that items offer on other things, and chooses those in which a mod has a part, by item. */
export function findPairs(scenes: Scene[], grounds: Grounds, trial: Trial, tour: Tour): Map<Scene, Offer[]> {
  const { coverage, standings } = grounds;
  const isOpen = (scene?: Scene) => scene?.hooks.some(({ fn }) => coverage.isOpen(fn)) ?? false;
  const byShape = new Map<string, Scene>();
  for (const scene of scenes.toSorted((a, b) => Number(isOpen(b)) - Number(isOpen(a)))) {
    const { name, isCharacter, role } = scene.subject;
    const shape = `${role === "prop" ? name : scene.traits} ${scene.hooks.map(({ fn }) => fn.firstLine)}`;
    const stands = !scene.isBroken && !isCharacter && name !== "world" && standings.get(name) !== "helper";
    if (stands && !byShape.has(shape)) byShape.set(shape, scene);
  }
  const isProp = ({ subject }: Scene) => subject.role === "prop";
  const all = [...byShape.values()];
  const cast = [...all.filter((scene) => !isProp(scene)).slice(0, MOST_MATCHED), ...all.filter(isProp)];
  const byName = new Map(cast.map((scene) => [scene.subject.name, scene]));
  const form = [...byName.keys(), "friend"].join("\n");

  const found: Step[] = [];
  trial.abandon();
  for (const { subject, character } of cast.filter(({ traits }) => traits.includes("inventoryitem"))) {
    // Going on costs less than spawning the targets again.
    if (!trial.stage.isFit && !trial.restart(cast[0].character ?? character)) break;
    found.push(...(trial.play({ cause: "match", subject: subject.name, form }, "ignore").notes.offers ?? []));
  }
  trial.abandon();

  const hooked = new Set(tour.interest.globalHooks.flatMap(({ kind, name }) => (kind === "action" ? name : [])));
  const interestOf = ({ subject, other = "", form = "", cause }: Step) => {
    const id = actionOf({ cause, form }) ?? "";
    const isMods =
      cause !== "use" ||
      hooked.has(fromText(id)) ||
      tour.interest.awaitedActions.has(id) ||
      tour.interest.isModsAction(id);
    const parties = [byName.get(subject), byName.get(other)];
    return (
      (isMods ? MODS_ACTION : 0) + parties.filter(isOpen).length + parties.filter((one) => one?.subject.mod).length
    );
  };
  const counts = new Map<string, number>();
  const isWanted = (key: string, most: number) => (counts.get(key) ?? 0) < most;
  const chosen = new Map<Scene, Offer[]>();
  for (const step of found.filter(interestOf).sort((a, b) => interestOf(b) - interestOf(a))) {
    const cause = tour.interest.awaitedActions.get(actionOf(step) ?? "") ?? step.cause;
    const { subject, ...offer } = { ...step, cause };
    if (chosen.get(byName.get(subject) as Scene)?.some((one) => keyOf(one) === keyOf(offer))) continue;
    const [item, target] = [byName.get(subject), byName.get(offer.other ?? "")];
    const keys = [`${offer.form} with ${subject}`, `${offer.form} on ${offer.other}`, `${offer.form}`];
    const isMods = interestOf(step) >= MODS_ACTION;
    const turnsOf = (party?: Scene) => Number(isOpen(party) || (isMods && party?.subject.mod !== undefined));
    const turns = [turnsOf(item), turnsOf(target), isMods ? ALIKE_PAIRS : 1];
    if (!item || !keys.some((key, at) => isWanted(key, turns[at]))) continue;
    for (const key of keys) counts.set(key, (counts.get(key) ?? 0) + 1);
    chosen.set(item, [...(chosen.get(item) ?? []), offer]);
  }
  return chosen;
}
