import type { ProbedFunction } from "../../vm/index.ts";
import type { GapReader } from "./gaps.ts";
import type { Hook } from "./hooks.ts";
import type { Scene } from "./scene.ts";
import type { Step } from "./step.ts";
import type { Played } from "./trial.ts";

/** Steps to play once a scene's subject is on stage. */
export interface Route {
  scene: Scene;
  steps: Step[];
}

const WRITERS_A_WORD = 3;
const CHANGES_A_PREFAB = 4;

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

  constructor(readonly reader: GapReader) {}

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

  /** Those that ran new code go first. */
  noteChange(prefab: string, route: Route, isFresh: boolean): void {
    const known = this.changes.get(prefab) ?? [];
    const last = route.steps[route.steps.length - 1];
    if (
      !isFresh &&
      known.some(({ steps }) => steps.some((step) => step.cause === last.cause && step.form === last.form))
    )
      return;
    this.changes.set(prefab, (isFresh ? [route, ...known] : [...known, route]).slice(0, CHANGES_A_PREFAB));
  }
}

function sameStep(a: Step, b: Step): boolean {
  return a.cause === b.cause && a.subject === b.subject && a.other === b.other;
}
