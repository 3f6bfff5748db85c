import type { Failure } from "../../world/index.ts";
import { EFFORTS } from "../running/effort.ts";
import type { FurtherPass, PassContext } from "../running/further-pass.ts";
import type { Session } from "../running/session.ts";
import { PLAIN_CHARACTER } from "../running/subjects.ts";
import { findMissingHandlers, findOddNumbers } from "./comparisons.ts";
import { Input } from "./input.ts";
import { type ClientPlan, canAffectClients, planFor } from "./plan.ts";
import { dirtyVariables, runWaitingCode } from "./provoking.ts";
import { ClientStage, LOBBY, type Seat } from "./stage.ts";
import { craft, handle, showAll } from "./things.ts";
import { Trials } from "./trials.ts";
import { judgeFault } from "./verdict.ts";

const MOST_RESTARTS = 3;
/** Ticks for handling and crafting things one by one. Showing them is not counted: that is never left out. */
const TICKS_FOR_THINGS = 12000;
const LONG_WAIT = 150;
const SHORT_WAIT = 35;

const PREDICTING: Seat = { character: PLAIN_CHARACTER, prediction: true };
const NOT_PREDICTING: Seat = { character: PLAIN_CHARACTER, prediction: false };

/** A client joins the mods' server, and meets what they add. */
export const clientPass: FurtherPass = (context) => {
  const { setting, loader, findings } = context;
  const hasNothingToTry = setting.only?.length === 0 || (setting.select && !setting.select([]));
  if (setting.half === "hosted" || hasNothingToTry || !loader.sources.some(canAffectClients)) return;
  setting.progress("joining as a client");
  const session = serverFor(context);
  if (!session) return;
  // The search has judged what the server does.
  session.isMuted = true;
  const stage = new ClientStage(session.world, (fault) => {
    const finding = stage.isIncomplete ? undefined : judgeFault(fault, loader.sources);
    if (finding) findings.add(finding);
  });
  try {
    const trials = new Trials(stage, context);
    const failure = open(trials);
    if (!failure) playAll(trials, planFor(stage, loader.sources, setting));
    else
      context.notRun.push({
        kind: "client",
        why: failure.kind === "unsupported" ? "it needs --game" : "no client could join",
      });
  } finally {
    session.isMuted = false;
    stage.client.dispose();
    context.session.reset();
  }
};

/** The search's own world, unless that has loaded mods which belong on the client. */
function serverFor(context: PassContext): Session | undefined {
  if (!context.loader.sources.some(({ mod }) => mod.info.clientOnly)) return context.session;
  const session = context.open({ hosted: false, clientModsOnServer: false });
  return session.start() ? undefined : session;
}

/** Gets a player into the game. A function that fails for everyone who joins is reported, and left out. */
function open(trials: Trials): Failure | undefined {
  const { stage, context } = trials;
  for (let restarts = 0; ; restarts++) {
    const failure = stage.connect() ?? compare(trials) ?? stage.take(PREDICTING) ?? wait(trials, PREDICTING);
    context.trials++;
    if (!failure) return undefined;
    trials.report(failure, { seat: PREDICTING, doing: "joining from a client" });
    if (restarts === MOST_RESTARTS || !stage.leaveOut(failure)) return failure;
  }
}

function compare({ stage, context }: Trials): Failure | undefined {
  if (stage.isIncomplete) return undefined;
  return stage.attempt(() => {
    for (const finding of findOddNumbers(stage, context.loader.sources)) context.findings.add(finding);
  });
}

function wait({ stage }: Trials, seat: Seat): Failure | undefined {
  return stage.take(seat) ?? stage.attempt(() => stage.stagehand("live", LONG_WAIT));
}

function playAll(trials: Trials, plan: ClientPlan): void {
  const { stage, context } = trials;
  const { setting, loader } = context;
  const input = new Input(trials, loader.sources);
  const isWhole = setting.only?.includes("world") ?? true;
  const hand =
    (name: string, ...args: unknown[]) =>
    () =>
      void stage.stagehand(name, ...args);
  stage.attempt(() => {
    const missing = stage.isIncomplete ? [] : findMissingHandlers(stage, loader.sources);
    for (const finding of missing) context.findings.add(finding);
  });

  setting.progress("bringing things to a client");
  const seen = showAll(trials, PREDICTING, plan.prefabs);
  const limit = stage.work + TICKS_FOR_THINGS * EFFORTS[setting.effort].work;
  const hasTime = () => stage.work < limit;
  const clicked = seen.filter((subject) => hasTime() && handle(trials, PREDICTING, subject));
  for (const recipe of plan.recipes) if (hasTime()) craft(trials, PREDICTING, recipe);
  if (!hasTime()) context.notRun.push({ kind: "handling some things on a client", why: "it needs --effort deep" });

  if (isWhole) {
    setting.progress("pressing keys on a client");
    trials.run({ seat: PREDICTING, doing: "letting days and seasons pass on a client", play: hand("pass_time") });
    input.pressAll({ seat: PREDICTING, when: "on a client", prepare: hand("stock") }, true);
    dirtyVariables(trials, PREDICTING);
    runWaitingCode(trials, PREDICTING);
    const leave = () => {
      stage.stagehand("despawn");
      stage.hands("show_lobby");
    };
    const isSound = trials.run({ seat: NOT_PREDICTING, doing: "playing on a client", play: hand("live", LONG_WAIT) });
    const seat = isSound ? NOT_PREDICTING : PREDICTING;
    for (const subject of isSound ? clicked : []) handle(trials, seat, subject);
    if (isSound) input.pressAll({ seat, when: "on a client" }, false);
    liveAndDie(trials, input, seat, false);
    input.pressAll({ seat, when: "after the client's player has gone", prepare: leave }, true);
    input.pressAll(
      { seat: LOBBY, when: "before the client has a player", prepare: () => stage.hands("show_lobby") },
      true,
    );
  } else {
    for (const subject of clicked) handle(trials, NOT_PREDICTING, subject);
  }

  for (const character of [...plan.characters, ...plan.others]) {
    setting.progress(`joining as ${character}`);
    const isOwn = plan.characters.includes(character);
    const seat = { character, prediction: true };
    const play = hand("live", isOwn ? LONG_WAIT : 0);
    if (!trials.run({ seat, doing: `playing ${character} on a client`, play })) continue;
    if (isOwn) {
      for (const subject of clicked) handle(trials, seat, subject);
      input.pressAll({ seat, when: `as ${character} on a client` }, true);
    }
    liveAndDie(trials, isOwn ? input : undefined, seat, isOwn);
    if (isOwn) dirtyVariables(trials, seat);
    if (isOwn)
      trials.run({
        seat: { character, prediction: false },
        doing: `playing ${character} on a client`,
        play: hand("live", SHORT_WAIT),
      });
  }
}

function liveAndDie(trials: Trials, input: Input | undefined, seat: Seat, revives: boolean): void {
  const { stage } = trials;
  const haunt = () => void stage.stagehand("haunt");
  const play = () => {
    haunt();
    if (revives) stage.stagehand("revive");
  };
  const isSound = trials.run({ seat, doing: `dying as ${seat.character} on a client`, play });
  if (isSound && input)
    input.pressAll({ seat, when: `as the ghost of ${seat.character} on a client`, prepare: haunt }, false);
}
