import type { Failure } from "../../world/index.ts";
import type { PassSetting } from "../check-once.ts";
import type { Finding } from "../finding.ts";
import type { FurtherPass, PassContext } from "../running/further-pass.ts";
import type { Session } from "../running/session.ts";
import type { ModSource } from "../static/mod-source.ts";
import { findMissingHandlers, findOddNumbers } from "./comparisons.ts";
import { canAffectClients, planFor } from "./plan.ts";
import { ClientStage } from "./stage.ts";
import { LONG_WAIT, PREDICTING, Tour } from "./tour.ts";
import { Trials } from "./trials.ts";
import { judgeFault } from "./verdict.ts";

const MOST_RESTARTS = 3;

export function wantsClient({ only, select, half }: PassSetting, sources: ModSource[]): boolean {
  const hasNothingToTry = only?.length === 0 || (select && !select([]));
  return half !== "hosted" && !hasNothingToTry && sources.some(canAffectClients);
}

/** A client joins the mods' server, and meets what they add. */
export const clientPass: FurtherPass = (context) => {
  const { setting, loader, findings } = context;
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
    if (failure) {
      const needsGame = failure.kind === "unsupported" && stage.world.library.kind === "built-in";
      context.notRun.push({ kind: "client", why: needsGame ? "it needs --game" : "no client could join" });
      return;
    }
    compare(trials, findMissingHandlers);
    new Tour(trials, planFor(stage, loader.sources, setting)).run();
  } finally {
    session.isMuted = false;
    stage.client.dispose();
  }
};

/** The search's own world, unless that has loaded mods which belong on the client. */
function serverFor(context: PassContext): Session | undefined {
  if (!context.loader.sources.some(({ mod }) => mod.info.clientOnly)) return context.session;
  const session = context.open({ hosted: false, clientModsOnServer: false, fault: () => {}, art: () => {} });
  return session.start() ? undefined : session;
}

/** Gets a player into the game. A function that fails for everyone who joins is reported, and left out. */
function open(trials: Trials): Failure | undefined {
  const { stage, context } = trials;
  for (let restarts = 0; ; restarts++) {
    const failure = stage.connect() ?? compare(trials, findOddNumbers) ?? stage.take(PREDICTING) ?? settleIn(stage);
    context.trials++;
    if (!failure) return undefined;
    trials.report(failure, { seat: PREDICTING, doing: "joining from a client" });
    if (restarts === MOST_RESTARTS || !stage.leaveOut(failure)) return failure;
  }
}

function compare(
  { stage, context }: Trials,
  find: (stage: ClientStage, sources: ModSource[]) => Finding[],
): Failure | undefined {
  return stage.attempt(() => {
    for (const finding of stage.isIncomplete ? [] : find(stage, context.loader.sources)) context.findings.add(finding);
  });
}

/** A task that fails on the server after a while need not keep the client from shorter trials. */
function settleIn(stage: ClientStage): Failure | undefined {
  const failure = stage.attempt(() => stage.stagehand("live", LONG_WAIT));
  return failure && (failure.side === "client" ? failure : stage.take(PREDICTING));
}
