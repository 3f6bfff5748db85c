import type { EngineFault } from "../engine/index.ts";
import { nearestCallers, toText, type Vm } from "../vm/index.ts";
import { type Frame, locationOf, type Side } from "./errors/script-error.ts";
import type { WorldOptions } from "./options.ts";
import type { Output } from "./output.ts";
import type { Sources } from "./sources.ts";

/** A broken rule that does not stop the world. */
export interface Fault extends Omit<EngineFault, "stack"> {
  /** Innermost first. */
  frames: Frame[];
  /** The innermost frame in a mod, else in a scenario. There is none when the library did it by itself. */
  site?: Frame;
  side: Side;
}

const CALLERS_COMPARED = 4;

/** Gives each fault its Lua stack, and passes it on once for each place. */
export class Faults {
  private readonly seen = new Set<string>();

  constructor(
    private readonly vm: Vm,
    private readonly sources: Sources,
    private readonly output: Output,
    private readonly options: WorldOptions,
    private readonly side: Side,
  ) {}

  report({ kind, severity, message, fix, stack }: EngineFault): void {
    // A fault can come every tick, and a whole stack is slow to take.
    const places = (stack ?? nearestCallers(CALLERS_COMPARED)).map(({ chunk, line }) => `${chunk}:${line}`);
    const key = `${kind} ${places.length > 0 ? places : message}`;
    if (this.seen.has(key)) return;
    this.seen.add(key);

    const frames = (stack ?? this.vm.stack()).map((frame) => this.sources.frameOf(frame));
    const site = frames.find(({ mod }) => mod) ?? frames.find(({ origin }) => origin === "scenario");
    const fault = { kind, severity, message: toText(message), fix: toText(fix), frames, site, side: this.side };
    if (this.options.fault) this.options.fault(fault);
    else if (site) this.output.warn(`${locationOf(site)}: ${fault.message}. ${fault.fix}`);
    else this.output.log(message);
  }
}
