import { isTruthy, Table, type Value } from "../../vm/index.ts";
import type { ActionNote, FailureCause } from "../trace.ts";
import type { Cast } from "./cast.ts";
import type { Journal } from "./journal.ts";
import type { Member } from "./member.ts";
import { asTable, own, textOf } from "./peek.ts";
import type { Watches } from "./watches.ts";

/** Follows each BufferedAction to its end, and works out why one failed: the game seldom gives a reason. */
export class ActionRecorder {
  private readonly causes = new WeakMap<Table, FailureCause>();
  private readonly settled = new WeakSet<Table>();

  constructor(
    watches: Watches,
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
    if (!(action instanceof Table) || this.settled.has(action)) return;
    this.settled.add(action);
    const doer = this.cast.findAlive(action.get("doer"));
    if (!doer) return;
    const isGone = (key: string) => this.cast.find(action.get(key))?.entity.valid === false;
    const cause = this.causes.get(action) ?? (isGone("target") || isGone("invobject") ? "invalid" : "interrupted");
    this.note(doer, action, outcome === "failed" ? { outcome, cause, reason: textOf(reason) } : { outcome });
  }

  private suspect(action: Value, cause: FailureCause): void {
    if (action instanceof Table) this.causes.set(action, cause);
  }

  private note({ id }: Member, action: Table, result: Pick<ActionNote, "outcome" | "cause" | "reason">): void {
    this.journal.add({
      type: "action",
      tick: 0,
      id,
      action: textOf(own(action.get("action"), "id")) ?? "?",
      target: this.cast.find(action.get("target"))?.id,
      item: this.cast.find(action.get("invobject"))?.id,
      ...result,
    });
  }
}
