import type { World } from "../../world/index.ts";
import { ActionRecorder } from "./actions.ts";
import { Cast } from "./cast.ts";
import { EventRecorder } from "./events.ts";
import type { Journal } from "./journal.ts";
import { SceneryRecorder } from "./scenery.ts";
import { ThinkRecorder } from "./thinks.ts";
import { sampleVitals } from "./vitals.ts";
import { Watches } from "./watches.ts";

/** Records one boot of a world. It only reads: no Lua runs on its behalf, and no table changes. */
export class Recorder {
  private readonly watches: Watches;
  private readonly cast: Cast;
  private readonly scenery: SceneryRecorder;
  private readonly thinks: ThinkRecorder;
  private readonly actions: ActionRecorder;
  private readonly events: EventRecorder;

  constructor(
    world: World,
    private readonly journal: Journal,
  ) {
    const { globals } = world.vm;
    const { view } = world.engine;
    this.watches = new Watches(globals);
    this.cast = new Cast(view, globals, journal);
    this.scenery = new SceneryRecorder(view, globals, journal);
    this.thinks = new ThinkRecorder(world, this.watches, this.cast, journal);
    this.actions = new ActionRecorder(this.watches, this.cast, journal);
    this.events = new EventRecorder(globals, this.watches, this.cast, journal, this.actions);
  }

  /** Notes whatever has changed since the last call. */
  sample(tick: number): void {
    this.scenery.sample();
    this.thinks.closeUnfinished();
    this.events.forgetBusy();
    this.cast.discover();
    for (const member of this.cast.members) {
      if (!member.isAlive || !member.isWorthSampling) continue;
      sampleVitals(member, this.cast, this.journal);
      this.thinks.sample(member);
      this.actions.sample(member);
    }
    this.actions.endTick();
    this.cast.sample(tick);
  }

  /** The entity whose tree or stategraph has been entered and not left. */
  busyEntity(): number | undefined {
    return this.thinks.busyEntity() ?? this.events.busyEntity();
  }

  removeEverything(): void {
    this.cast.removeAll();
  }

  stop(): void {
    this.watches.stop();
  }
}
