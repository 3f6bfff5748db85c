import { TICKS_PER_SECOND } from "../engine/index.ts";

/** More readings than this in one tick mean that the code is waiting for time to pass. */
const PATIENT_READINGS = 10_000;
const SECONDS_PER_WAITING_READING = 0.001;

/** What `os.clock` and `os.time` read. It follows the ticks, and also moves for code that waits on it in a loop. */
export class SimulatedClock {
  private tick = 0;
  private readings = 0;
  private waited = 0;

  secondsAt(tick: number): number {
    if (tick !== this.tick) [this.tick, this.readings] = [tick, 0];
    if (++this.readings > PATIENT_READINGS) this.waited++;
    return tick / TICKS_PER_SECOND + this.waited * SECONDS_PER_WAITING_READING;
  }
}
