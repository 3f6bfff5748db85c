import { type StackFrame, toText } from "../vm/index.ts";
import { printableLine, type World } from "../world/index.ts";
import { type Sample, startSampling } from "./sampler.ts";

const ROWS = 10;
const COMPONENT_FILE = /components[/\\](\w+)(?:[/\\].*|\.lua)$/;
const BRAIN_FILE = /([^/\\]+)\.lua$/;

type Tally = Map<string, number>;

/** Where a world's time goes, from the moment that this is made. */
export class Profile {
  private total = 0;
  private engine = 0;
  private readonly yours: Tally = new Map();
  private readonly own: Tally = new Map();
  private readonly components: Tally = new Map();
  private readonly brains: Tally = new Map();
  private readonly functionNames = new Map<string, string>();
  private readonly firstTick: number;
  private readonly stopSampling: () => void;

  constructor(private readonly world: World) {
    this.firstTick = world.ticks;
    this.stopSampling = startSampling(world.vm, (sample) => this.add(sample));
  }

  /** Stops measuring, and gives the report. */
  finish(): string {
    this.stopSampling();
    const ticks = this.world.ticks - this.firstTick;
    const pace = ticks > 0 ? `, ${(this.total / ticks).toFixed(2)} ms a tick` : "";
    const inEngine = `${this.share(this.engine).trim()} of it in the engine`;
    return [
      `Profile: ${this.total.toFixed(0)} ms over ${ticks} ticks${pace}; ${inEngine}.`,
      ...this.section("Mods' functions, with what they call", this.yours),
      ...this.section("Components", this.components),
      ...this.section("Brains", this.brains),
      ...this.section("All functions, by their own time", this.own),
    ].join("\n");
  }

  private add({ milliseconds, frames, isInEngine, brain }: Sample): void {
    const count = (tally: Tally, key: string | undefined) => {
      if (key !== undefined) tally.set(key, (tally.get(key) ?? 0) + milliseconds);
    };
    const inLua = frames.filter(({ kind }) => kind !== "native");
    const inMods = inLua.filter(({ chunk }) => this.world.sources.originOf(chunk) === "mod");
    this.total += milliseconds;
    if (isInEngine) this.engine += milliseconds;
    else count(this.own, inLua[0] && this.placeOf(inLua[0]));
    for (const place of new Set(inMods.map((frame) => this.placeOf(frame)))) count(this.yours, place);
    count(this.components, inLua.map(({ chunk }) => COMPONENT_FILE.exec(chunk)?.[1]).findLast(Boolean));
    count(this.brains, brain && toText(BRAIN_FILE.exec(brain)?.[1] ?? brain));
  }

  private placeOf({ chunk, definedAt, name }: StackFrame): string {
    const place = `${this.world.sources.frameOf({ chunk, line: definedAt, name }).file}:${definedAt || 1}`;
    if (name && /^\w+$/.test(name)) this.functionNames.set(place, toText(name));
    return place;
  }

  private section(title: string, tally: Tally): string[] {
    const rows = [...tally].sort((a, b) => b[1] - a[1]).slice(0, ROWS);
    const lines = rows.map(([key, milliseconds]) => {
      const label = [key, this.functionNames.get(key)].filter(Boolean).join(" ");
      return `  ${this.share(milliseconds)} ${milliseconds.toFixed(0).padStart(6)} ms  ${printableLine(label)}`;
    });
    return rows.length === 0 ? [] : ["", title, ...lines];
  }

  private share(milliseconds: number): string {
    return `${((100 * milliseconds) / (this.total || 1)).toFixed(1)}%`.padStart(6);
  }
}
