import { fromText } from "../../vm/index.ts";
import type { Failure, Fault, World } from "../../world/index.ts";
import { findingOfFault } from "../faults/engine-faults.ts";
import type { Finding } from "../finding.ts";
import { entriesOf, field } from "../running/hooks.ts";
import { placeOfStaleCopy, placeOfSubject } from "../running/placing.ts";
import { FOLLOWS_FROM_OMISSION, unmadeDoubt } from "../running/verdict.ts";
import type { ModSource } from "../static/mod-source.ts";
import { diagnoseOnClient } from "./diagnoses.ts";
import { placeOfLayout } from "./layouts.ts";
import type { ClientTrial, Trials } from "./trials.ts";

export const PHASE = "client";

/** The finding for a failure, if the mods are to blame and the server's own search could not have met it. */
export function judge(failure: Failure, trial: Omit<ClientTrial, "play">, { stage, context }: Trials) {
  const { seat, subject } = trial;
  const { sources } = context.loader;
  const doing = seat.prediction ? trial.doing : `${trial.doing}, with lag compensation off`;
  const found: Finding = { ...context.toFinding(failure, PHASE, doing), subject: subject?.name, side: failure.side };
  const isInMod = found.file !== undefined;
  const cause = diagnoseOnClient(failure, stage);
  const readsComponent = failure.side === "client" && isInMod && cause?.kind === "server-only-component";
  if (trial.isProvoked && !readsComponent) return undefined;
  if (failure.side !== "client") return isInMod && isAnsweringRpc(failure) ? found : undefined;
  if (found.severity === "unsupported") return isInMod ? found : undefined;

  const finding = { ...found, ...cause };
  const doubted = (doubt: string): Finding => ({ ...finding, severity: "warning", doubt });
  if (isInMod) {
    if (readsComponent) return finding;
    if (stage.isIncomplete || context.loader.isIncomplete) return doubted(FOLLOWS_FROM_OMISSION);
    return subject && needsSettingUp(subject.name, stage.world, sources) ? doubted(unmadeDoubt(subject.name)) : finding;
  }

  const layout = subject && placeOfLayout(failure, subject.name, stage);
  if (layout) return { ...finding, ...layout };
  const staleCopy = placeOfStaleCopy(failure, stage.world, sources);
  if (staleCopy) return { ...finding, ...staleCopy };
  const mismatch = context.findings
    .sorted()
    .find(({ kind, message }) => kind === "net-variable-mismatch" && isAbout(message, subject?.name, seat.character));
  if (mismatch) {
    return { ...finding, mod: mismatch.mod, file: mismatch.file, line: mismatch.line, fix: mismatch.fix };
  }
  const owner = subject ?? {
    name: seat.character ?? "",
    role: "added",
    mod: sources.find((one) => one.declaresPrefab(seat.character ?? ""))?.folder,
  };
  if (owner.role !== "added" || owner.mod === undefined) return undefined;
  return { ...doubted("no line of the mod is on the stack"), ...placeOfSubject(owner, stage.world, sources) };
}

/** A rule that a client's engine saw broken. Without a line of a mod, it is placed where a mod names what it is about. */
export function judgeFault(fault: Fault, sources: ModSource[]): Finding | undefined {
  const found = findingOfFault(fault);
  if (found) return { ...found, side: "client" };
  const { kind, severity, message, fix } = fault;
  const name = /^the net variable \S*\[(\w+)\]|^the server has a networked (\S+),/
    .exec(message)
    ?.slice(1)
    .find(Boolean);
  const source = name ? sources.find((one) => one.mentions(fromText(name))) : undefined;
  return name && source
    ? { kind, severity, message, fix, phase: "engine", side: "client", stack: [], ...source.placeOf(name) }
    : undefined;
}

/** Whether a mismatch is on the trial's subject, or on the player or a classified entity, which every trial has. */
function isAbout(message: string, ...prefabs: (string | undefined)[]): boolean {
  const prefab = / of (\S+) is /.exec(message)?.[1] ?? "";
  return prefabs.includes(prefab) || prefab.endsWith("_classified");
}

function isAnsweringRpc({ frames }: Failure): boolean {
  return frames.some(({ name }) => name === "CallRPC");
}

/** The mod configures it after spawning it, or it is not saved, as an effect or a projectile is not. */
function needsSettingUp(prefab: string, { vm }: World, sources: ModSource[]): boolean {
  const isPassing = entriesOf(vm.globals.get("Ents")).some(
    ([, inst]) => field(inst, "prefab") === prefab && field(inst, "persists") === false,
  );
  return isPassing || sources.some(({ files }) => files.some(({ facts }) => facts?.configured.has(prefab)));
}
