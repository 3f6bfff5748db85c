import { fromText, Table, toText, type Value } from "../../vm/index.ts";
import type { Failure } from "../../world/index.ts";
import { survey } from "../survey.ts";
import type { Grounds } from "./grounds.ts";
import type { Hook } from "./hooks.ts";
import { siteOf } from "./inquest.ts";
import type { Scene } from "./scene.ts";
import { failureOf } from "./session.ts";
import { toFinding } from "./to-finding.ts";
import { componentsOf, type Tour } from "./tour.ts";
import type { Trial } from "./trial.ts";

/** These are faults of the line itself, whatever its function was given. */
const CERTAIN_KINDS = new Set(["undeclared-global", "missing-file", "path-case"]);
const STEPS_A_CALL = 2_000_000;
const ROUNDS = 3;

/** Calls the registered functions that no trial has entered, with arguments guessed from their names. */
export function forceTheRest(scenes: Scene[], grounds: Grounds, trial: Trial, tour: Tour, most: number): void {
  const { coverage, session, hooks, world } = grounds;
  const isWanted = ({ fn }: Hook) => !coverage.wasCalled(fn);
  const pushed = new Set<Hook["fn"]>();
  const takesData = ({ kind, fn }: Hook) => kind === "listener" && fn.parameters.length > 1 && !pushed.has(fn);
  let entered = 0;
  for (const scene of scenes) {
    const { name } = scene.subject;
    const isWorld = name === "world";
    const mayBeBare = (hook: Hook) => takesData(hook) && grounds.index.barePush(hook.name, scene.traits);
    const known = [...scene.hooks, ...(isWorld ? tour.interest.globalHooks : [])];
    if (!known.some((hook) => isWanted(hook) || mayBeBare(hook))) continue;
    if ((!isWorld && entered++ >= most) || !tour.enter(scene, false)) continue;
    const entity = session.find(name);
    const { limits } = world.vm.budget;
    const { steps } = limits;
    [session.isMuted, limits.steps] = [true, Math.min(steps, STEPS_A_CALL)];
    for (let round = 0; entity && round < ROUNDS; round++) {
      const found = [...hooks.ofEntity(entity), ...(isWorld ? hooks.ofGlobals(world) : [])];
      for (const hook of found.filter((one) => one.holder && takesData(one))) {
        pushed.add(hook.fn);
        pushBare(hook, entity, grounds);
      }
      const wanted = found.filter((hook) => hook.holder && isWanted(hook));
      for (const hook of wanted) if (isWanted(hook)) force(hook, entity, grounds);
      if (wanted.length === 0) break;
    }
    [session.isMuted, limits.steps] = [false, steps];
    trial.abandon();
  }
}

function call(hook: Hook, entity: Table, { world, coverage, session }: Grounds, most = Infinity): Failure | undefined {
  const { fn, kind, holder, closure } = hook;
  const names = Table.list(fn.blocks.flatMap((block) => block.names));
  const failure = failureOf(() => {
    const guess = (name: string, at: number): Value => {
      if (at === 0 && (name === "self" || kind === "component") && name !== "inst" && holder) return holder;
      if (at === 0 && /^(listener|state|field|task|watcher|brain)$/.test(kind)) return entity;
      const meaning = at === 0 && kind === "rpc" ? "player" : at === 1 && kind === "listener" ? "data" : name;
      return world.callModule("dstlab/check/guess", "argument", meaning, entity, names, hook.name)[0];
    };
    const args = fn.parameters.slice(0, most).map(guess);
    world.guard(() => world.vm.call(closure, ...args));
  });
  session.work++;
  coverage.absorb(true);
  return failure;
}

function force(hook: Hook, entity: Table, grounds: Grounds): void {
  const failure = call(hook, entity, grounds);
  const finding = failure && findingOf(failure, hook, grounds);
  const doubt = "check called this function itself, as it found no way to make the game call it";
  if (finding?.file && CERTAIN_KINDS.has(finding.kind)) grounds.findings.add({ ...finding, doubt });
}

/** A listener that needs its data, for an event that one of its entity's components pushes without any. */
function pushBare(hook: Hook, entity: Table, grounds: Grounds): void {
  const pusher = grounds.index.barePush(hook.name, componentsOf(entity));
  const failure = pusher ? call(hook, entity, grounds, 1) : undefined;
  if (!failure?.frames[0]?.mod) return;
  const withData = call(hook, entity, grounds);
  if (withData && siteOf(withData) === siteOf(failure)) return;
  const doubt = `${pusher} pushes ${toText(hook.name)} with no data, and check called the listener in its place`;
  grounds.findings.add({ ...findingOf(failure, hook, grounds), doubt });
}

function findingOf(failure: Failure, { fn }: Hook, { sources, world, coverage }: Grounds) {
  const hasGlobal = (name: string) => survey<boolean>(world, "has_global", name);
  const doing = `calling ${toText(coverage.registered.get(fn) ?? fromText("a function"))}`;
  return { ...toFinding(failure, "forced", doing, { sources, hasGlobal }).finding, severity: "warning" as const };
}
