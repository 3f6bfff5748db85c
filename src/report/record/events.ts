import { Table, type Value } from "../../vm/index.ts";
import type { EventNote } from "../trace.ts";
import type { ActionRecorder } from "./actions.ts";
import type { Cast } from "./cast.ts";
import type { Journal } from "./journal.ts";
import { asTable, finite, method, own, rounded, textOf } from "./peek.ts";
import { recordState } from "./vitals.ts";
import type { Watches } from "./watches.ts";

/** These drive every stategraph all the time, and the states that they lead to say the same. */
const ROUTINE = new Set<Value>(["locomote", "newstate", "animover", "animqueueover"]);
const MOST_FIELDS = 8;

/** Records the events that creatures hear, and the states that they enter. */
export class EventRecorder {
  private busyGraph: Value = undefined;

  constructor(
    globals: Table,
    watches: Watches,
    private readonly cast: Cast,
    private readonly journal: Journal,
    private readonly actions: ActionRecorder,
  ) {
    const scripts = globals.get("EntityScript");
    watches.add(method(scripts, "PushEvent_Internal") ?? method(scripts, "PushEvent"), {
      before: (inst, event, data) => ROUTINE.has(event) || this.hear(inst, event, data),
    });
    watches.addMethod("StateGraphInstance", "GoToState", { before: (graph, name) => this.enter(graph, name) });
    for (const name of ["Update", "HandleEvents"]) {
      watches.addMethod("StateGraphInstance", name, {
        before: (graph) => {
          this.busyGraph = graph;
        },
        after: () => this.forgetBusy(),
      });
    }
  }

  busyEntity(): number | undefined {
    return this.cast.find(own(this.busyGraph, "inst"))?.id;
  }

  forgetBusy(): void {
    this.busyGraph = undefined;
  }

  private enter(graph: Value, name: Value): void {
    const state = asTable(own(own(graph, "sg"), "states"))?.get(name);
    const member = this.cast.findAlive(own(graph, "inst"));
    if (member && state && state !== member.state) recordState(member, state, this.journal);
  }

  private hear(inst: Value, name: Value, data: Value): void {
    const member = this.cast.findAlive(inst);
    const event = member && textOf(name);
    if (!member || event === undefined) return;
    if (event === "actionfailed") this.actions.settle(own(data, "action"), "failed", own(data, "reason"));
    this.journal.add({ type: "event", tick: 0, id: member.id, event, data: this.summarise(data) });
  }

  private summarise(data: Value): EventNote["data"] {
    const whole = this.describe(data);
    if (whole !== undefined) return { value: whole };
    if (!(data instanceof Table)) return undefined;
    const fields: [string, NonNullable<EventNote["data"]>[string]][] = [];
    for (let at = data.advance(0); at !== 0 && fields.length < MOST_FIELDS; at = data.advance(at)) {
      const value = this.describe(data.valueAt(at));
      const key = value === undefined ? undefined : textOf(data.keyAt(at));
      if (key !== undefined && value !== undefined) fields.push([key, value]);
    }
    return fields.length > 0 ? Object.fromEntries(fields) : undefined;
  }

  private describe(value: Value): NonNullable<EventNote["data"]>[string] | undefined {
    if (typeof value === "boolean") return value;
    const number = finite(value);
    if (number !== undefined) return rounded(number, 1000);
    const entity = this.cast.find(value)?.id;
    return entity === undefined ? textOf(value) : { entity };
  }
}
