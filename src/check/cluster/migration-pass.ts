import { MASTER_SHARD } from "../../engine/index.ts";
import type { Failure } from "../../world/index.ts";
import { ask } from "../../world/lua-data.ts";
import type { FurtherPass, PassContext } from "../running/further-pass.ts";
import { failureOf } from "../running/session.ts";

const DRIVER = "dstlab/check/migration";
const MOST_TRAVELLERS = 4;

interface Mishap {
  failure: Failure;
  /** Undefined when the caves did not start. */
  character?: string;
}

/** Takes the mods' characters to the caves and back, or Wilson for a mod that saves data on every player. */
export const migrationPass: FurtherPass = (context) => {
  const { setting, session, notRun } = context;
  if (setting.half === "hosted" || setting.options.hosted || session.world.library.kind !== "game") return;
  if (session.world.shardName.id !== MASTER_SHARD) return;
  const all = travellersOf(context).filter((character) => !setting.only || setting.only.includes(character));
  const most = { quick: 0, normal: MOST_TRAVELLERS, deep: Infinity }[setting.effort ?? "normal"];
  if (all.length > most) {
    notRun.push({ kind: "migration", why: `${all.slice(most).join(", ")} would take more --effort` });
  }
  for (let left = all.slice(0, most); left.length > 0; ) {
    const mishap = travel(context, left, undefined);
    if (!mishap) break;
    confirm(context, mishap, left[0]);
    left = mishap.character === undefined ? [] : left.slice(left.indexOf(mishap.character) + 1);
  }
  session.reset();
};

function travellersOf({ session, loader }: PassContext): string[] {
  const own = loader.sources.filter(({ mod }) => mod.neededBy === undefined && !mod.info.clientOnly);
  const found: string[] = [];
  // The search has reported a player who cannot even spawn.
  for (const { folder } of own)
    failureOf(() => found.push(...ask<string[]>(session.world, DRIVER, "travellers", folder)));
  return [...new Set(found)];
}

function travel(context: PassContext, characters: string[], generate: "cave" | undefined): Mishap | undefined {
  const { session, setting } = context;
  const { world } = session;
  session.reset();
  const [plan] = world.shards.plans();
  setting.progress("starting the caves");
  const failure = failureOf(() => world.guard(() => world.shards.connect(plan.save ? plan : { ...plan, generate })));
  if (failure) return { failure };
  for (const character of characters) {
    setting.progress(`taking ${character} to the caves`);
    context.trials++;
    const failure = failureOf(() => ask(world, DRIVER, "travel", character));
    if (failure) return { failure, character };
  }
  return undefined;
}

/** The quick cave is flat and empty, so a failure there must also happen in a real one. */
function confirm(context: PassContext, { failure, character }: Mishap, first: string): void {
  const doing = character === undefined ? "starting the caves" : `taking ${character} to the caves and back`;
  const finding = { ...context.toFinding(failure, "migrate", doing), subject: character ?? first };
  if (context.findings.has(finding)) return;
  if (failure.shard !== undefined && !context.session.world.shards.plans()[0].save) {
    const again = travel(context, character === undefined ? [] : [character], "cave");
    if (!again) return;
  }
  const doubt =
    finding.file === undefined && finding.severity === "error" ? "no line of the mod is on the stack" : undefined;
  context.findings.add(doubt ? { ...finding, severity: "warning", doubt } : finding);
}
