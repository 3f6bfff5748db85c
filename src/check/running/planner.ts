import { type ProbedBlock, type ProbedFunction, toText } from "../../vm/index.ts";
import { plansFor } from "./conditions.ts";
import type { Grounds } from "./grounds.ts";
import type { Hook } from "./hooks.ts";
import type { Route } from "./routes.ts";
import type { Scene } from "./scene.ts";
import { keyOf, kindOf, type Step } from "./step.ts";
import type { Tour } from "./tour.ts";
import type { Trial } from "./trial.ts";

/** Some code that has not run, and ways that may run it. */
interface Aim {
  block: ProbedBlock;
  weight: number;
  plans: Route[];
}

const WEIGHT_OF_HOOK = 12;
const SENDINGS_A_ROUND = 12;
/** A plan that has cost this much stops repeating a step. */
const DEAR_PLAN = 160;
const MOST_NEW_OFFERS = 4;
const FRUITLESS_A_TRY = 3;
const CAUSES_A_HOOK = 4;

/** Puts known steps together to reach one piece of code: a branch whose test failed, or a hook that still waits. */
export class Planner {
  private readonly played = new Set<string>();
  /** How many plans in a row have found no new code. */
  private fruitless = 0;
  private readonly tries = new Map<ProbedBlock, number>();

  constructor(
    private readonly grounds: Grounds,
    private readonly trial: Trial,
    private readonly tour: Tour,
    private readonly scenes: Scene[],
  ) {}

  /** Each round gives each aim one plan. What a plan opens is aimed at in the next round. */
  run(limit: number, mostTries: number): void {
    const { session, coverage } = this.grounds;
    const hasHope = () => session.work < limit && this.fruitless < mostTries * FRUITLESS_A_TRY + this.tries.size / 2;
    const triesOf = ({ block }: Aim) => this.tries.get(block) ?? 0;
    const rankOf = (aim: Aim) => aim.weight / (1 + triesOf(aim));
    while (hasHope()) {
      const aims = [...this.gaps(), ...this.hooks()].filter((aim) => triesOf(aim) < mostTries && this.nextOf(aim));
      const sendings = [...this.tour.routes.sendings.values()].filter((plan) => !this.played.has(keyOfPlan(plan)));
      if (aims.length + sendings.length === 0) return;
      for (const plan of sendings.slice(0, SENDINGS_A_ROUND)) if (session.work < limit) this.carryOut(plan);
      aims.sort((a, b) => rankOf(b) - rankOf(a));
      for (const aim of aims.filter((one) => rankOf(one) * 3 >= rankOf(aims[0]))) {
        const plan = hasHope() && !coverage.hasRun(aim.block) && this.nextOf(aim);
        if (!plan) continue;
        this.tries.set(aim.block, triesOf(aim) + 1);
        this.carryOut(plan, aim.block);
      }
    }
  }

  /** The scenes of the prefabs that these names name, or that have them as a tag or a component. */
  castFor(names: string[]): Scene[] {
    const sound = this.scenes.filter(({ subject, isBroken, making }) => {
      const standing = this.grounds.standings.get(subject.name);
      const stands = standing && standing !== "helper" && !subject.isCharacter && subject.name !== "world";
      return stands && !isBroken && !making;
    });
    const cast = names.map(toText).flatMap((name) => {
      const carriers = sound.filter(({ traits }) => traits.includes(name));
      // What most things have tells nothing.
      const carrier = carriers.length > sound.length / 3 ? undefined : carriers[0];
      return sound.find(({ subject }) => subject.name === name) ?? carrier ?? [];
    });
    return [...new Set(cast)];
  }

  private nextOf({ plans }: Aim): Route | undefined {
    return plans.find((plan) => !plan.scene.isBroken && !this.played.has(keyOfPlan(plan)));
  }

  private gaps(): Aim[] {
    const { routes } = this.tour;
    return [...routes.toFunction].flatMap(([fn, route]) =>
      routes.reader.gapsIn(fn).flatMap((gap) => {
        // A sender may refuse under another condition, so only its own route is varied.
        if (gap.weight === 0 || route.steps.some(({ cause }) => /^(send|rpc|arm)$/.test(cause))) return [];
        const plans = plansFor(gap, route, routes, this.castFor(gap.things));
        return { ...gap, plans: plans.map((steps) => ({ scene: route.scene, steps })) };
      }),
    );
  }

  /** A hook is offered its causes once it is there, and after each thing that has changed its subject. */
  private hooks(): Aim[] {
    const { lateHooks, changes } = this.tour.routes;
    const aims = new Map<ProbedFunction, Aim>();
    const aim = (hook: Hook, scene: Scene, befores: Route[], isLate: boolean) => {
      const { fn } = hook;
      if (aims.has(fn) || this.grounds.coverage.isEntered(fn)) return;
      const { name } = scene.subject;
      const causes = this.causesOf(hook, scene, isLate || hook.kind === "listener").map((step) => [step]);
      const waiting = ["due", "look"].map((cause) => ({ cause, subject: name }));
      const plans = [...causes, ...(hook.isDirect ? [waiting] : [])].flatMap((steps) =>
        befores.map((before) => ({ scene: before.scene, steps: [...before.steps, ...steps] })),
      );
      const elsewhere = causes.filter(([{ subject }]) => subject !== name).map((steps) => ({ scene, steps }));
      aims.set(fn, { block: fn.blocks[0], weight: WEIGHT_OF_HOOK, plans: [...plans, ...(isLate ? [] : elsewhere)] });
    };
    for (const late of lateHooks.values()) aim(late.hook, late.scene, [late], true);
    for (const scene of this.scenes.filter(({ isBroken }) => !isBroken)) {
      const befores = changes.get(scene.subject.name) ?? [];
      for (const hook of scene.hooks) aim(hook, scene, befores, false);
    }
    return [...aims.values()];
  }

  /** One step of each kind whose keys the hook waits for: on its subject, and perhaps on the player or a prop. */
  private causesOf({ words }: Hook, scene: Scene, mayBeElsewhere: boolean): Step[] {
    const isShared = ({ subject }: Scene) =>
      subject.name === scene.character || (subject.role === "prop" && !subject.isCharacter);
    const byKind = new Map<string, Step>();
    for (const { subject, offers } of [scene, ...(mayBeElsewhere ? this.scenes.filter(isShared) : [])]) {
      for (const offer of offers.values()) {
        const kind = `${kindOf(offer)} ${subject.name === scene.subject.name || subject.isCharacter}`;
        if (byKind.has(kind) || /^(rpc|arm|remove|leave|swap|perform)$/.test(offer.cause)) continue;
        if (this.tour.interest.keysOf(offer).some((key) => words.includes(key)))
          byKind.set(kind, { ...offer, subject: subject.name });
      }
    }
    return [...byKind.values()].slice(0, CAUSES_A_HOOK);
  }

  private carryOut(plan: Route, block?: ProbedBlock): void {
    const { trial, tour } = this;
    const { session, coverage } = this.grounds;
    const { scene, steps } = plan;
    this.played.add(keyOfPlan(plan));
    this.fruitless++;
    if (!tour.enter(scene, false)) return;
    const { work } = session;
    let fresh = 0;
    for (const [at, step] of steps.entries()) {
      const isDone = session.work - work > DEAR_PLAN || (block && coverage.hasRun(block));
      if (isDone && step.luck && steps[at - 1]?.luck) continue;
      if (!trial.stage.isFit) return;
      fresh += tour.play(scene, step, true).fresh;
    }
    const novelties: Step[] = [];
    while (novelties.length < MOST_NEW_OFFERS && trial.stage.isFit && tour.routes.novelties.length > 0) {
      novelties.push(...tour.routes.novelties.splice(0, 1));
      fresh += tour.play(scene, novelties[novelties.length - 1], true).fresh;
    }
    const hasOtherWays = trial.stage.isFit && tour.followTasks(scene);
    if (fresh > 0) {
      this.fruitless = 0;
      tour.followUp(scene);
    }
    // Each time, its tasks meet another fate.
    if (hasOtherWays) this.carryOut({ scene, steps: [...steps, ...novelties] }, block);
  }
}

function keyOfPlan({ scene, steps }: Route): string {
  const keys = steps.map((step) => `${step.subject} ${keyOf(step)} ${step.luck}`);
  return `${scene.subject.name} ${scene.character} ${Boolean(scene.making)} ${keys}`;
}
