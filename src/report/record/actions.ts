import { isTruthy, Table, type Value } from "../../vm/index.ts";
import type { ActionNote, FailureCause, TimedRecord } from "../trace.ts";
import type { Cast } from "./cast.ts";
import type { Journal } from "./journal.ts";
import type { Member } from "./member.ts";
import { asTable, method, own, property, textOf } from "./peek.ts";
import type { Watches } from "./watches.ts";

/** Follows each BufferedAction to its end, and works out why one failed: the game seldom gives a reason. */
export class ActionRecorder {
  private readonly causes = new WeakMap<Table, FailureCause>();
  private readonly settled = new WeakSet<Table>();
  /** This tick's notes of failure. Some states give up an action and then do its work themselves. */
  private readonly failures = new Map<Table, ActionNote>();

  constructor(
    private readonly watches: Watches,
    private readonly cast: Cast,
    private readonly journal: Journal,
  ) {
    const validity = { after: (valid: Value, action: Value) => isTruthy(valid) || this.suspect(action, "invalid") };
    watches.addMethod("BufferedAction", "IsValid", validity);
    watches.addMethod("BufferedAction", "TestForStart", validity);
    watches.addMethod("BufferedAction", "Do", { before: (action) => this.suspect(action, "refused") });
    watches.addMethod("BufferedAction", "Succeed", { before: (action) => this.settle(action, "succeeded") });
    watches.addMethod("BufferedAction", "Fail", { before: (action) => this.settle(action, "failed") });
    watches.addMethod("StateGraphInstance", "StartAction", {
      after: (started, _graph, action) => isTruthy(started) || this.suspect(action, "unhandled"),
    });
  }

  sample(member: Member): void {
    const { inst } = member;
    const locomotor = own(inst.get("components"), "locomotor");
    const action = asTable(inst.get("bufferedaction") ?? own(locomotor, "bufferedaction"));
    if (action === member.action) return;
    if (member.action && !this.settled.has(member.action)) this.note(member, member.action, { outcome: "dropped" });
    member.action = action;
    if (action && !this.settled.has(action)) this.note(member, action, { outcome: "started" });
  }

  settle(action: Value, outcome: "succeeded" | "failed", reason: Value = own(action, "reason")): void {
    if (!(action instanceof Table)) return;
    if (outcome === "succeeded") this.redeem(action);
    if (this.settled.has(action)) return;
    this.settled.add(action);
    const doer = this.cast.findAlive(action.get("doer"));
    if (!doer) return;
    const isGone = (key: string) => this.cast.find(action.get(key))?.entity.valid === false;
    const cause = this.causes.get(action) ?? (isGone("target") || isGone("invobject") ? "invalid" : "interrupted");
    const note = this.note(
      doer,
      action,
      outcome === "failed" ? { outcome, cause, reason: textOf(reason) } : { outcome },
    );
    if (outcome !== "failed") return;
    this.failures.set(action, note);
    const after = (_: Value, workable: Value, worker: Value) => this.noteWork(workable, worker);
    for (const name of ["WorkedBy", "Destroy"]) this.watches.add(method(workableOf(action), name), { after });
  }

  endTick(): void {
    this.failures.clear();
  }

  private noteWork(workable: Value, worker: Value): void {
    for (const action of this.failures.keys()) {
      const isItsWork = action.get("doer") === worker && action.get("target") === own(workable, "inst");
      if (isItsWork && action.get("action") === property(workable, "action")) this.redeem(action);
    }
  }

  private redeem(action: Table): void {
    const note = this.failures.get(action);
    if (note) Object.assign(note, { outcome: "succeeded", cause: undefined, reason: undefined });
  }

  private suspect(action: Value, cause: FailureCause): void {
    if (action instanceof Table) this.causes.set(action, cause);
  }

  private note({ id }: Member, action: Table, result: Pick<ActionNote, "outcome" | "cause" | "reason">): ActionNote {
    const record: TimedRecord & ActionNote = {
      type: "action",
      tick: 0,
      id,
      action: textOf(own(action.get("action"), "id")) ?? "?",
      target: this.cast.find(action.get("target"))?.id,
      item: this.cast.find(action.get("invobject"))?.id,
      ...result,
    };
    this.journal.add(record);
    return record;
  }
}

function workableOf(action: Table): Value {
  return own(own(action.get("target"), "components"), "workable");
}
