import { Queue } from "../queue.ts";
import type { Simulation } from "../simulation.ts";
import type { Animator } from "./animator.ts";
import { ArtWatch } from "./art-watch.ts";

/** Files each animator under the tick at which its animation ends, so that playing costs nothing in between. */
export class AnimationClock {
  readonly art: ArtWatch;
  private readonly byTick = new Map<number, Animator[]>();
  private readonly due = new Queue<Animator>();

  constructor(private readonly sim: Simulation) {
    this.art = new ArtWatch(sim);
  }

  /** Returns the animator's place in the tick's list. */
  add(animator: Animator, tick: number): number {
    const list = this.byTick.get(tick);
    if (list) return list.push(animator) - 1;
    this.byTick.set(tick, [animator]);
    return 0;
  }

  remove(tick: number, place: number): void {
    const list = this.byTick.get(tick);
    if (!list) return;
    const last = list.pop() as Animator;
    if (place < list.length) {
      list[place] = last;
      last.duePlace = place;
    }
    if (list.length === 0) this.byTick.delete(tick);
  }

  collectDue(): void {
    this.art.review();
    const list = this.byTick.get(this.sim.tick);
    if (!list) return;
    this.byTick.delete(this.sim.tick);
    for (const animator of list.sort((a, b) => a.guid - b.guid)) this.due.push(animator);
  }

  finishDue(): void {
    this.due.drain((animator) => {
      if (animator.dueTick !== 0 && animator.dueTick <= this.sim.tick) animator.finish();
    });
  }
}
