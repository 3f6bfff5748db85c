import { fromText, type ProbedFunction } from "../../vm/index.ts";
import type { Grounds } from "./grounds.ts";
import { field, type Hook } from "./hooks.ts";
import type { Scene } from "./scene.ts";
import { actionOf, type Cause, keyOf, kindOf, type Offer } from "./step.ts";

/** Offers of this rank and above may enter a new function. */
export const PROMISING = 5;

/** Causes that leave the subject as it is have 4, and those that use it up have 1. */
const RANKS: Record<string, number> = { look: 6.5, use: 2.5, perform: 2, hud: 1.5 };
const RANK_OF_INPUT = 6;
const INPUTS = /^(key|control|tap|command|rpc|cast)$/;
/** Other causes do what these do. */
const PLAIN_ACTIONS = /^(PICKUP|DROP|EQUIP|UNEQUIP|EAT|COOK)$/;

/** Decides which offers are worth trying: those that a mod's code is waiting for, in a form that it has not yet met. */
export class Interest {
  /** The hooks that no subject holds, and those of each character. */
  globalHooks: Hook[] = [];
  readonly playerHooks = new Map<string, Hook[]>();
  readonly awaitedActions = new Map<string, "use" | "perform">();
  /** How often each function has met each cause in each form. */
  private readonly met = new Map<string, Map<ProbedFunction | undefined, number>>();
  private readonly keys = new Map<string, string[]>();
  private readonly indexes = new WeakMap<Hook[], Map<string, Set<ProbedFunction>>>();

  constructor(private readonly grounds: Grounds) {}

  /** The offer of the highest rank that is not done, if that is at least `least`. */
  choose(scene: Scene, done: Set<string>, least = 0): Offer | undefined {
    let best: Offer | undefined;
    let bestRank = 0;
    const begun = new Set(
      [...done].flatMap((key) => (scene.offers.has(key) ? kindOf(scene.offers.get(key) as Offer) : [])),
    );
    for (const [key, offer] of scene.offers) {
      const rank = done.has(key) ? 0 : this.rankOf(scene, offer, begun.has(kindOf(offer)));
      if (rank > bestRank && rank >= least) [best, bestRank] = [offer, rank];
    }
    return best;
  }

  noteTried(scene: Scene, offer: Offer): void {
    this.meet(this.meetingOf(scene, offer), [undefined, ...this.relatedTo(scene, offer)]);
  }

  hasMet(meeting: string, fn: ProbedFunction): boolean {
    return this.met.get(meeting)?.has(fn) ?? false;
  }

  meet(meeting: string, functions: (ProbedFunction | undefined)[]): void {
    const met = this.met.get(meeting) ?? new Map();
    for (const fn of functions) met.set(fn, (met.get(fn) ?? 0) + 1);
    this.met.set(meeting, met);
  }

  /** The words of the hooks that an offer may set off. */
  keysOf(offer: Offer): string[] {
    const kind = kindOf(offer);
    if (!this.keys.has(kind)) {
      const action = actionOf(offer)?.toLowerCase() ?? [];
      this.keys.set(kind, (this.causeOf(offer)?.keys.split(" ") ?? []).concat(action));
    }
    return this.keys.get(kind) ?? [];
  }

  causeOf({ cause }: Offer): Cause | undefined {
    return this.grounds.session.causes.get(cause);
  }

  /** The game's actions that would set off hooks which no cause knows of, and whether each needs its state played. */
  findAwaitedActions(hooks: Hook[]): void {
    const { coverage, index, session } = this.grounds;
    const known = new Set([...session.causes.values()].flatMap(({ keys }) => keys.split(" ")));
    for (const hook of hooks) {
      const isUnknown = hook.kind === "state" || (hook.kind === "listener" && !known.has(hook.words[0]));
      if (!isUnknown || !hook.isDirect || coverage.isEntered(hook.fn)) continue;
      for (const id of index.actionsBehind(hook)) {
        if (this.awaitedActions.get(id) !== "perform")
          this.awaitedActions.set(id, hook.kind === "state" ? "perform" : "use");
      }
    }
  }

  isModsAction(id = ""): boolean {
    return Boolean(field(this.grounds.world.vm.globals, "ACTIONS", fromText(id), "mod_name"));
  }

  private rankOf(scene: Scene, offer: Offer, isBegun: boolean): number {
    const { coverage } = this.grounds;
    const { name = "", routine, late } = this.causeOf(offer) ?? {};
    const rank = RANKS[name] ?? (late ? 1 : 4);
    const action = actionOf(offer);
    const met = this.met.get(this.meetingOf(scene, offer));
    if (name === "look") return rank;
    // `use` takes a mod's action through the stategraph already.
    if (this.isModsAction(action) && name === "perform") return 0;
    if (!met && this.awaitedActions.get(action ?? "") === name) return RANK_OF_INPUT;
    if (this.isModsAction(action) || INPUTS.test(name)) return met ? 0 : RANK_OF_INPUT;

    const turnsFor = (fn: ProbedFunction) => (coverage.isEntered(fn) ? 1 : 2);
    const waiting = this.relatedTo(scene, offer).filter((fn) => (met?.get(fn) ?? 0) < turnsFor(fn));
    // A cause that has not entered a function in one form seldom does in the next.
    if (!isBegun && waiting.some((fn) => !coverage.isEntered(fn))) return PROMISING + 1 + rank;
    if (waiting.length > 0) return rank;
    if (scene.isRoutine && scene.watches.some((word) => this.keysOf(offer).includes(word))) return rank;
    if (isBegun || PLAIN_ACTIONS.test(action ?? "")) return 0;
    if (name === "use" && !met && scene.hooks.some(({ fn }) => !coverage.isEntered(fn))) return PROMISING;
    return scene.isRoutine && (routine === true || (routine === "players" && scene.subject.isCharacter)) ? rank : 0;
  }

  private relatedTo(scene: Scene, offer: Offer): ProbedFunction[] {
    const { role, isCharacter } = scene.subject;
    const { alone, name, phase, others = "" } = this.causeOf(offer) ?? {};
    // What waits elsewhere is served by the library's own things, and the world's causes by the world.
    const isShared = (role === "prop" || role === "extra" || isCharacter || actionOf(offer)) && phase !== "world";
    const hasPlayer = !alone && name !== "hunt" && (offer.other === "player" || !others.includes("player"));
    const ofPlayer = (hasPlayer && this.playerHooks.get(scene.character)) || [];
    const related = new Set(scene.touched.get(kindOf(offer)));
    for (const hooks of isShared ? [scene.hooks, this.globalHooks, ofPlayer] : [scene.hooks]) {
      const index = this.indexOf(hooks);
      for (const key of this.keysOf(offer)) for (const fn of index.get(key) ?? []) related.add(fn);
    }
    return [...related];
  }

  private indexOf(hooks: Hook[]): Map<string, Set<ProbedFunction>> {
    const known = this.indexes.get(hooks);
    if (known) return known;
    const index = new Map<string, Set<ProbedFunction>>();
    const isPlayers = [...this.playerHooks.values()].includes(hooks);
    for (const { fn, words, kind, name } of hooks) {
      // The entities that have a class or a stategraph show its hooks, and the world's saving is the world's.
      const isOthers =
        kind === "module" ? /^(components|brains)[/.]/.test(name) : kind !== "listener" && kind !== "action";
      if (hooks === this.globalHooks && isOthers && kind !== "input") continue;
      const isPatchedState = isPlayers && kind === "state" && this.grounds.index.isPlayersState(name);
      for (const word of isPatchedState ? [...words, "playerstate"] : words)
        index.set(word, (index.get(word) ?? new Set()).add(fn));
    }
    this.indexes.set(hooks, index);
    return index;
  }

  /** The extras and the living props stand for the game's variety, so each gets its own turn. */
  private meetingOf({ subject, character, traits }: Scene, offer: Offer): string {
    const action = actionOf(offer);
    const isOwnTurn = action
      ? offer.cause === "use" && subject.mod
      : subject.role === "extra" ||
        (subject.role === "prop" && traits.includes(offer.cause === "eat" ? "edible" : "health"));
    const player = this.causeOf(offer)?.alone && offer.other !== "player" ? "" : character;
    const what = offer.cause === "perform" ? kindOf(offer) : action ? offer.form : keyOf(offer);
    return `${what} ${player} ${isOwnTurn ? subject.name : ""}`;
  }
}
