import { fromText } from "../../vm/index.ts";
import type { Failure, Fault, Instance, World } from "../../world/index.ts";
import { findingOfFault } from "../faults/engine-faults.ts";
import type { Finding } from "../finding.ts";
import { entriesOf, field } from "../running/hooks.ts";
import { needsMaker } from "../running/makers.ts";
import { placeOfStaleCopy, placeOfSubject } from "../running/placing.ts";
import { PLAIN_CHARACTER } from "../running/subjects.ts";
import { FOLLOWS_FROM_OMISSION, unmadeDoubt } from "../running/verdict.ts";
import type { ModSource } from "../static/mod-source.ts";
import { diagnoseOnClient } from "./diagnoses.ts";
import { placeOfLayout } from "./layouts.ts";
import type { ClientTrial, Trials } from "./trials.ts";

export const PHASE = "client";
const LONGEST_STATEMENT = 200;

/** The finding for a failure, if the mods are to blame and the server's own search could not have met it. */
export function judge(raised: Failure, trial: Omit<ClientTrial, "play">, { stage, context }: Trials) {
  const failure = atStatementStart(raised, stage.client);
  const { seat, subject } = trial;
  const character = seat.character === PLAIN_CHARACTER ? undefined : seat.character;
  const { sources } = context.loader;
  const doing = seat.prediction ? trial.doing : `${trial.doing}, with lag compensation off`;
  const found: Finding = {
    ...context.toFinding(failure, PHASE, doing),
    subject: subject?.name ?? character,
    side: failure.side,
  };
  const isInMod = found.file !== undefined;
  const cause = diagnoseOnClient(failure, stage);
  const isIncomplete = stage.isIncomplete || context.loader.isIncomplete;
  // The code that was left out may be what gives a client one of the mod's own components.
  const ownFile = `scripts/components/${/'(\w+)' \(a nil/.exec(failure.message)?.[1]}.lua`;
  const mayBeLeftOut = isIncomplete && sources.some(({ mod }) => mod.files.has(ownFile));
  const readsComponent =
    failure.side === "client" && isInMod && cause?.kind === "server-only-component" && !mayBeLeftOut;
  if (trial.isProvoked && !readsComponent) return undefined;
  if (failure.side !== "client") return isInMod && isAnsweringRpc(failure) ? found : undefined;
  if (found.severity === "unsupported") return isInMod ? found : undefined;

  const finding = { ...found, ...cause };
  const doubted = (doubt: string): Finding => ({ ...finding, severity: "warning", doubt });
  if (isInMod) {
    if (readsComponent) return finding;
    if (isIncomplete) return doubted(FOLLOWS_FROM_OMISSION);
    return subject && needsSettingUp(subject.name, stage.world, sources) ? doubted(unmadeDoubt(subject.name)) : finding;
  }

  const layout = subject && placeOfLayout(failure, subject.name, stage);
  if (layout) return { ...finding, ...layout };
  const staleCopy = placeOfStaleCopy(failure, stage.world, sources);
  if (staleCopy) return { ...finding, ...staleCopy };
  const mismatch = context.findings
    .sorted()
    .find(({ kind, message }) => kind === "net-variable-mismatch" && isAbout(message, subject?.name, seat.character));
  if (mismatch) return { ...finding, mod: mismatch.mod, file: mismatch.file, line: mismatch.line, fix: mismatch.fix };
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

/** What is not saved, as an effect or a projectile is not, is some other code's helper. */
function needsSettingUp(prefab: string, world: World, sources: ModSource[]): boolean {
  const inst = entriesOf(world.vm.globals.get("Ents")).find(([, one]) => field(one, "prefab") === prefab)?.[1];
  const isItem = field(inst, "components", "inventoryitem") !== undefined;
  return needsMaker(prefab, isItem ? "item" : field(inst, "persists") === false ? "helper" : undefined, world, sources);
}

/** Lua reports an assignment of a function or a table at its last line, and the nil is named in its first. */
function atStatementStart(failure: Failure, { sources }: Instance): Failure {
  const { site, sourceLine, frames } = failure;
  const name = /^attempt to index \w+ '(\w+)' \(a nil/.exec(failure.message)?.[1];
  if (!name || !site?.mod || site !== frames[0] || !/^\s*(end|\})/.test(sourceLine ?? "")) return failure;
  const chunk = fromText(`../mods/${site.mod.folder}/${site.mod.file}`);
  const assigns = new RegExp(`\\b${name}\\s*[.[][^=]*=\\s*(function|\\{|$)`);
  for (let line = site.line ?? 0; line > Math.max(0, (site.line ?? 0) - LONGEST_STATEMENT); line--) {
    const text = sources.lineOf(chunk, line) ?? "";
    const start = { ...site, line };
    if (assigns.test(text)) return { ...failure, site: start, sourceLine: text, frames: frames.with(0, start) };
  }
  return failure;
}
