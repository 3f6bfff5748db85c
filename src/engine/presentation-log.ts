import type { Value } from "../vm/index.ts";

export interface PresentationCall {
  tick: number;
  /** The entity that the object belongs to. Singletons such as TheSim have none. */
  guid: number | undefined;
  object: string;
  method: string;
  args: Value[];
}

/** The latest calls that only a player's eyes or ears would notice. */
export class PresentationLog {
  private calls: PresentationCall[] = [];
  private next = 0;

  constructor(private readonly capacity: number) {}

  record(tick: number, guid: number | undefined, object: string, method: string, args: Value[]): void {
    if (this.calls.length < this.capacity) {
      this.calls.push({ tick, guid, object, method, args });
      return;
    }
    if (this.calls.length === 0) return;
    const call = this.calls[this.next];
    call.tick = tick;
    call.guid = guid;
    call.object = object;
    call.method = method;
    call.args = args;
    this.next = (this.next + 1) % this.calls.length;
  }

  list(): PresentationCall[] {
    return [...this.calls.slice(this.next), ...this.calls.slice(0, this.next)].map((call) => ({ ...call }));
  }

  clear(): void {
    this.calls = [];
    this.next = 0;
  }
}
