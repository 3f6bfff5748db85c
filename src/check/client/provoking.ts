import type { NetVariable } from "../../engine/index.ts";
import type { Subject } from "../running/subjects.ts";
import type { ClientStage, Seat } from "./stage.ts";
import type { Trials } from "./trials.ts";

/*
 * Client code that waits for the server may never be reached by playing, so check runs it unasked. The values are
 * made up, and so only a reading of a server's component counts: no value would have put that there.
 */

/** The net variables that mods have declared with a dirty event, on the client's copies of this prefab. */
export function modVariables({ client }: ClientStage, prefab: string | undefined): NetVariable[] {
  return [...client.engine.view.entities.byGuid.values()].flatMap((entity) =>
    entity.prefab === prefab
      ? [...(entity.netVariables?.values() ?? [])].filter(({ site, event }) => site && event)
      : [],
  );
}

/** Makes each of them dirty, as it is and then with another value. */
export function dirtyVariables(trials: Trials, seat: Seat, subject?: Subject): void {
  const { stage } = trials;
  const prefab = subject?.name ?? seat.character;
  trials.run({
    seat,
    subject,
    isProvoked: true,
    doing: `changing the net variables of ${prefab} on a client`,
    play() {
      if (subject) stage.stagehand("bring", prefab);
      const variables = modVariables(stage, prefab).map((variable) => ({ variable, held: variable.held }));
      for (const vary of variables.length > 0 ? [another, (held: NetVariable["held"]) => held] : []) {
        for (const { variable, held } of variables) variable.change(vary(held));
        stage.world.step(2);
      }
      if (subject) trials.clear();
    },
  });
}

function another(held: NetVariable["held"]): NetVariable["held"] {
  if (typeof held === "boolean") return !held;
  return held === 0 ? 1 : held;
}

/** Runs each of the mods' client RPC handlers, and enters each of their states in wilson_client. */
export function runWaitingCode(trials: Trials, seat: Seat): void {
  const { stage } = trials;
  let waiting: string[] = [];
  trials.attempt({
    seat,
    doing: "",
    play() {
      waiting = stage.hands<string[]>("waiting_code");
    },
  });
  for (const name of waiting) {
    trials.run({
      seat,
      isProvoked: true,
      doing: `running ${name} on a client`,
      play: () => stage.hands("provoke", name),
    });
  }
  if (waiting.length > 0) stage.spoil();
}
