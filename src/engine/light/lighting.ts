import type { Entity } from "../entities/entity.ts";
import { Part } from "../entities/part.ts";
import type { Simulation } from "../simulation.ts";
import { type LightSource, luminance } from "./light-source.ts";

/** Tells its entity when it enters light or darkness. */
export class LightWatcher extends Part {
  lightThreshold = 0.1;
  darkThreshold = 0.05;
  inLight = true;
  changedAt = this.sim.tick;

  get value(): number {
    return this.sim.lighting.at(this.entity.worldX, this.entity.worldZ);
  }

  syncPresence(): void {
    const { watchers } = this.sim.lighting;
    if (this.entity.valid && this.entity.awake) watchers.add(this);
    else watchers.delete(this);
  }

  update(): void {
    const { lighting, scripts, tick } = this.sim;
    if (this.inLight && lighting.ambient > this.darkThreshold) return;
    const inLight = this.inLight ? this.value > this.darkThreshold : this.value >= this.lightThreshold;
    if (inLight === this.inLight) return;
    this.inLight = inLight;
    this.changedAt = tick;
    scripts.pushEvent(this.guid, inLight ? "enterlight" : "enterdark");
  }
}

export class Lighting {
  readonly watchers = new Set<LightWatcher>();
  ambientColour: [red: number, green: number, blue: number] = [1, 1, 1];
  ambient = 1;
  private longestReach = 0;

  constructor(private readonly sim: Simulation) {}

  setAmbient(red: number, green: number, blue: number): void {
    this.ambientColour = [red, green, blue];
    this.ambient = luminance(red, green, blue);
  }

  noteChange(light: LightSource): void {
    this.longestReach = Math.max(this.longestReach, light.reach);
  }

  /** From 0 for darkness to 1. */
  at(x: number, z: number): number {
    let total = this.ambient;
    if (total < 1) {
      this.forEachLight(x, z, (_, brightness) => {
        total += brightness;
      });
    }
    return Math.min(total, 1);
  }

  brightestAt(x: number, z: number): Entity | undefined {
    let brightest: Entity | undefined;
    let most = 0;
    this.forEachLight(x, z, (entity, brightness) => {
      if (brightness <= most) return;
      brightest = entity;
      most = brightness;
    });
    return brightest;
  }

  updateWatchers(): void {
    if (this.watchers.size > 0) for (const watcher of this.watchers) watcher.update();
  }

  private forEachLight(x: number, z: number, visit: (entity: Entity, brightness: number) => void): void {
    const { grid } = this.sim.entities;
    const count = grid.query(x, z, this.longestReach);
    for (let index = 0; index < count; index++) {
      const entity = grid.hit(index);
      if (entity.light) visit(entity, entity.light.brightnessAt(Math.sqrt(grid.distances[index])));
    }
  }
}
