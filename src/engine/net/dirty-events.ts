import type { Entity } from "../entities/entity.ts";
import { Queue } from "../queue.ts";
import type { Simulation } from "../simulation.ts";

/** The events of net variables that changed. Each is pushed once, before the next update. */
export class DirtyEvents {
  private readonly entities = new Queue<Entity>();

  constructor(private readonly sim: Simulation) {}

  mark(entity: Entity, event: string): void {
    if (!entity.dirtyEvents) {
      entity.dirtyEvents = [event];
      this.entities.push(entity);
    } else if (!entity.dirtyEvents.includes(event)) {
      entity.dirtyEvents.push(event);
    }
  }

  flush(): void {
    this.entities.drain((entity) => this.flushEntity(entity));
  }

  flushEntity(entity: Entity): void {
    const events = entity.dirtyEvents;
    if (!events) return;
    entity.dirtyEvents = undefined;
    let pushed = 0;
    try {
      while (pushed < events.length && entity.valid) this.sim.scripts.pushEvent(entity.guid, events[pushed++]);
    } finally {
      // Left over only when a listener failed.
      while (pushed < events.length && entity.valid) this.mark(entity, events[pushed++]);
    }
  }
}
