import { Part } from "../entities/part.ts";

/** A light's reach ends where it has faded to this, and at most this many radii out. */
const FAINTEST = 0.05;
const MAX_RADII = 3;

export function luminance(red: number, green: number, blue: number): number {
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

/** Full strength at the centre, `intensity` of it at `radius`, and fading beyond the faster the higher `falloff` is. */
export class LightSource extends Part {
  enabled = true;
  radius = 0;
  intensity = 0.5;
  falloff = 0.5;
  colour: [red: number, green: number, blue: number] = [1, 1, 1];

  get reach(): number {
    if (!(this.radius > 0 && this.intensity > 0)) return 0;
    return this.radius * Math.min((Math.log(FAINTEST) / this.decay) ** (1 / this.steepness), MAX_RADII);
  }

  private get decay(): number {
    return Math.log(Math.min(this.intensity, 0.999));
  }

  private get steepness(): number {
    return Math.max(this.falloff, 0.001) / -this.decay;
  }

  brightnessAt(distance: number): number {
    if (!this.enabled || !(distance < this.reach)) return 0;
    return luminance(...this.colour) * Math.exp(this.decay * (distance / this.radius) ** this.steepness);
  }
}
