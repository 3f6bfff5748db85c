import { Part } from "../entities/part.ts";
import type { Name } from "../hash.ts";
import { TICKS_PER_SECOND } from "../time.ts";
import type { Clip } from "./anim-file.ts";
import { FALLBACK_TICKS, fallbackTicks, isTimelinePending } from "./fallback.ts";

/** What a client needs to play along. `starts` tells an animation from its repeat. */
type Playing = [
  bank: Name,
  name: Name | undefined,
  starts: number,
  loops: boolean,
  posed: boolean,
  paused: boolean,
  speed: number,
];

/** Plays an entity's animations in time. Times here are in ticks. */
export class Animator extends Part {
  bank: Name = 0;
  bankId = 0;
  build: Name = "";
  skin: Name = "";
  animation: Name | undefined = undefined;
  animationId = 0;
  done = false;
  /** When the animation ends, and where the clock has filed that; 0 while it stands still. */
  dueTick = 0;
  duePlace = 0;

  private clip: Clip | undefined = undefined;
  private loops = false;
  private queue: [name: Name, loops: boolean][] | undefined = undefined;
  private paused = false;
  /** Held at one frame by `SetPercent`. */
  private posed = false;
  private speed = 1;
  private starts = 0;
  /** The position at tick `since`, and how fast it has grown from there. */
  private position = 0;
  private since = 0;
  private rate = 0;

  get length(): number {
    const { clip } = this;
    return clip ? (clip.frames * TICKS_PER_SECOND) / clip.frameRate : fallbackTicks(this.instance);
  }

  get frameRate(): number {
    return this.clip?.frameRate ?? TICKS_PER_SECOND;
  }

  get time(): number {
    return this.position + (this.sim.tick - this.since) * this.rate;
  }

  private get instance() {
    return this.sim.scripts.instance(this.guid);
  }

  private get end(): number {
    return this.clip ? this.length : FALLBACK_TICKS;
  }

  setBank(bank: Name): void {
    this.sim.animationClock.art.note(this, "bank", bank);
    this.bank = bank;
    this.bankId = this.sim.ids.of(bank);
    if (this.animation === undefined) return;
    this.findClip();
    this.reschedule();
  }

  play(name: Name, loops: boolean): void {
    this.sim.animationClock.art.note(this, "animation", name);
    this.queue = undefined;
    this.start(name, loops);
  }

  push(name: Name, loops: boolean): void {
    this.sim.animationClock.art.note(this, "animation", name, false);
    if (this.animation === undefined || this.done || this.posed) {
      this.start(name, loops);
      return;
    }
    this.queue ??= [];
    this.queue.push([name, loops]);
  }

  pose(name: Name, share: number): void {
    this.play(name, false);
    this.posed = true;
    this.seek(share * this.end);
  }

  seek(time: number): void {
    const { end } = this;
    this.position = Number.isFinite(time) && time > 0 ? time : 0;
    if (this.loops) this.position %= end;
    if (this.position < end) this.done = false;
    this.since = this.sim.tick;
    this.reschedule();
  }

  setPaused(paused: boolean): void {
    this.paused = paused;
    this.reschedule();
  }

  setSpeed(speed: number): void {
    this.speed = speed;
    this.reschedule();
  }

  playing(): Playing {
    return [this.bank, this.animation, this.starts, this.loops, this.posed, this.paused, this.speed];
  }

  follow([bank, name, , loops, posed, paused, speed]: Playing): void {
    this.setBank(bank);
    if (name !== undefined) this.play(name, loops);
    Object.assign(this, { posed, paused, speed });
    this.reschedule();
  }

  /** To be called after anything that changes whether, or how fast, the animation runs. */
  reschedule(): void {
    const { entity, sim } = this;
    this.position = this.time;
    this.since = sim.tick;
    const stands = this.animation === undefined || this.done || this.paused || this.posed;
    this.rate = stands || !entity.valid || !entity.awake || !(this.speed > 0) ? 0 : this.speed;
    const left = this.rate === 0 ? 0 : Math.max(Math.ceil((this.end - this.position) / this.rate - 1e-6), 1);
    const dueTick = left === 0 ? 0 : sim.tick + left;
    if (dueTick === this.dueTick) return;
    if (this.dueTick !== 0) sim.animationClock.remove(this.dueTick, this.duePlace);
    this.dueTick = dueTick;
    if (dueTick !== 0) this.duePlace = sim.animationClock.add(this, dueTick);
  }

  /** Called by the clock at the end of an animation, and of each round of a loop. */
  finish(): void {
    if (!this.clip && isTimelinePending(this.instance)) {
      this.reschedule();
      return;
    }
    const next = this.queue?.shift();
    const last = !next && !this.loops;
    if (next) {
      this.start(...next);
    } else {
      this.done = last;
      this.seek(last ? this.end : this.clip ? this.time - this.end : 0);
    }
    this.sim.scripts.pushEvent(this.guid, "animover");
    // A listener may have started another animation, whose queue is not over.
    if (last && this.done && this.entity.valid) this.sim.scripts.pushEvent(this.guid, "animqueueover");
  }

  private start(name: Name, loops: boolean): void {
    this.starts++;
    this.animation = name;
    this.animationId = this.sim.ids.of(name);
    this.loops = loops;
    this.posed = false;
    this.findClip();
    this.seek(0);
  }

  private findClip(): void {
    this.clip = this.sim.animations.find(this.bankId, this.animationId, this.entity.prefab ?? this.sim.spawning);
  }
}
