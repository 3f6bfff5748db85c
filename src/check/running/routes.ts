import type { ProbedFunction } from "../../vm/index.ts";
import { GapReader } from "./gaps.ts";
import type { Grounds } from "./grounds.ts";
import { type Hook, withoutObjects } from "./hooks.ts";
import type { Scene } from "./scene.ts";
import { actionOf, keyOf, type Step } from "./step.ts";
import type { Played } from "./trial.ts";

/** Steps to play once a scene's subject is on stage. */
export interface Route {
  scene: Scene;
  steps: Step[];
}

const WRITERS_A_WORD = 3;
const CHANGES_A_PREFAB = 4;
const LONGEST_STORY = 3;
/** These leave things as they were. */
const PASSIVE =
  /^(look|write|save|rejoin|live|stand|walk|watch|approach|doze|pickup|stow|hit|hunt|fight|sleep|freeze)$/;
/** These may change what a thing does next, whether or not they run a mod's code. */
const CHANGING = /^(use|trade|store|stew|grow|cast|button)$/;
const PLAIN_ACTIONS = /^(LOOKAT|PICKUP|DROP|EQUIP|UNEQUIP)$/;

/** What the steps so far have shown of how to make things happen. Plans are put together from it. */
export class Routes {
  /** For each function, the route that went furthest into it. */
  readonly toFunction = new Map<ProbedFunction, Route>();
  /** For a field, tag or timer, routes whose last step sets it. */
  readonly writers = new Map<string, (Route & { isCount: boolean })[]>();
  /** Hooks that were not there until a route had been played. */
  readonly lateHooks = new Map<ProbedFunction, Route & { hook: Hook }>();
  /** For a prefab, routes that changed it. */
  readonly changes = new Map<string, Route[]>();
  /** Routes that end in an RPC which the mod was seen to send, played by the server alone. */
  readonly sendings = new Map<string, Route>();
  /** The functions of states and projectiles, by what `StageView.doings` calls them. */
  readonly awaited = new Map<string, Set<ProbedFunction>>();
  /** What has come on offer in the present story, and has never been tried. */
  novelties: Step[] = [];
  readonly reader: GapReader;
  /** The steps that have led to the present subject's state. */
  private story: Step[] = [];
  private readonly offered = new Set<string>();
  private readonly hooked = new Set<ProbedFunction>();

  constructor(private readonly grounds: Grounds) {
    this.reader = new GapReader(grounds);
  }

  /** For a subject that has just come on stage. */
  beginStory(): void {
    [this.story, this.novelties] = [[], []];
  }

  /** Notes the route that ends in this step. The step joins the story if it was planned, or has left its mark. */
  follow(scene: Scene, step: Step, played: Played, background: Set<ProbedFunction>, isPlanned: boolean): Route {
    const route = { scene, steps: [...this.story, step] };
    this.offered.add(`${step.subject} ${keyOf(step)}`);
    this.note(route, played, background);
    const isTelling = played.notes.applied && (played.fresh > 0 || isKept(step)) && !PASSIVE.test(step.cause);
    // A character's tour is long, and its steps are dear.
    const isWorthIt = !scene.subject.isCharacter || step.cause === "hud";
    if (isPlanned) this.story = route.steps;
    else if (isTelling && isWorthIt) this.story = route.steps.slice(-LONGEST_STORY);
    return route;
  }

  /** What is in `background` runs whatever is done. */
  note(route: Route, { blocks, opened, notes }: Played, background: Set<ProbedFunction>): void {
    const last = route.steps[route.steps.length - 1];
    const isLike = ({ steps }: Route) => sameStep(steps[steps.length - 1], last);
    for (const block of blocks) {
      if (opened.has(block.fn) || !this.toFunction.has(block.fn)) this.toFunction.set(block.fn, route);
      for (const { word, isCount } of background.has(block.fn) ? [] : this.reader.writesOf(block)) {
        const known = this.writers.get(word) ?? [];
        if (known.some(isLike) || (known.length >= WRITERS_A_WORD && !opened.has(block.fn))) continue;
        this.writers.set(word, [{ ...route, isCount }, ...known].slice(0, WRITERS_A_WORD));
      }
    }
    const onServer = route.steps.filter(({ cause }) => !/^(hud|key|type|control|click|tap)$/.test(cause));
    const isReal = !route.steps.some(({ cause }) => /^(rpc|send|arm)$/.test(cause));
    for (const form of isReal ? (notes.sent ?? []) : []) {
      const send = { cause: "send", subject: route.scene.character, form };
      // One for each RPC, way of arriving and list of types.
      const key = form.replace(/(?<!\[2\]=)(?<![\w.[])-?\d[\d.e-]*(?!\])/g, "0");
      if (!this.sendings.has(key)) this.sendings.set(key, { scene: route.scene, steps: [...onServer, send] });
    }
  }

  /** Keeps a few routes that may have changed each of the mods' prefabs on stage, first those that ran new code. */
  noteChanges(route: Route, { notes, fresh }: Played, onStage: string[]): void {
    const last = route.steps[route.steps.length - 1];
    const isPlain =
      PASSIVE.test(last.cause) || PLAIN_ACTIONS.test(actionOf(last) ?? "") || /^(take|RUMMAGE)/.test(last.form ?? "");
    if (!notes.applied || isPlain || (fresh === 0 && !CHANGING.test(last.cause))) return;
    for (const name of [last.subject, last.other ?? ""]) {
      const { mod, isCharacter } = this.grounds.subjects.get(name) ?? {};
      const known = this.changes.get(name) ?? [];
      const isKnown = known.some(({ steps }) =>
        steps.some(({ cause, form }) => cause === last.cause && form === last.form),
      );
      if (!mod || isCharacter || !onStage.includes(name) || (fresh === 0 && isKnown)) continue;
      this.changes.set(name, (fresh > 0 ? [route, ...known] : [...known, route]).slice(0, CHANGES_A_PREFAB));
    }
  }

  noteOffer(step: Step): void {
    const key = `${step.subject} ${keyOf(step)}`;
    if (!this.offered.has(key) && !PLAIN_ACTIONS.test(actionOf(step) ?? "")) this.novelties.push(step);
    this.offered.add(key);
  }

  /** `steps` led to these hooks, if it takes more than the subject's coming on stage. */
  noteHooks(scene: Scene, hooks: Hook[], steps?: Step[]): void {
    for (const hook of hooks) {
      const { fn, kind, name } = hook;
      const doing = kind === "state" ? name : name.endsWith("projectile") && "projectile";
      if (doing) this.awaited.set(doing, (this.awaited.get(doing) ?? new Set()).add(fn));
      if (!hook.isDirect) continue;
      if (steps && !this.hooked.has(fn)) this.lateHooks.set(fn, { scene, steps, hook: withoutObjects(hook) });
      this.hooked.add(fn);
    }
  }
}

/** Whether the player is left holding the subject. */
export function isKept({ cause, form }: Step): boolean {
  return form === "keep" || cause === "carry";
}

function sameStep(a: Step, b: Step): boolean {
  return a.cause === b.cause && a.subject === b.subject && a.other === b.other;
}
