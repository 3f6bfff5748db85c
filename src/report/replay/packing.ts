// A replay as the page holds it: numbers as differences, and each distinct value once. Both compress well.
import type { Terrain } from "../trace.ts";
import type { Actor, Moves, Replay, Tracks } from "./replay.ts";
import type { Series } from "./series.ts";

const PARTS: Record<keyof Moves, number> = { ticks: 1, x: 100, z: 100, dx: 1000, dz: 1000, facing: 1 };

type PackedActor = Omit<Actor, "tracks"> & { tracks: Record<keyof Tracks, Series<number>> };

/** Only the runs between those at each end that the terrain before it has too. */
type PackedTerrain = Terrain & { sameAtStart: number; sameAtEnd: number };

export interface PackedReplay extends Omit<Replay, "actors" | "terrain"> {
  terrain: Series<PackedTerrain>;
  actors: PackedActor[];
  pool: unknown[];
}

export function pack(replay: Replay): PackedReplay {
  const pool: unknown[] = [];
  const byIdentity = new Map<unknown, number>();
  const byText = new Map<string, number>();
  const share = (value: unknown): number => {
    let index = byIdentity.get(value);
    if (index !== undefined) return index;
    const text = JSON.stringify(value);
    index = byText.get(text);
    if (index === undefined) {
      index = pool.push(value) - 1;
      byText.set(text, index);
      byIdentity.set(value, index);
    }
    return index;
  };
  const actors = replay.actors.map((actor) => ({
    ...actor,
    moves: mapFields(actor.moves, (numbers, key) => toDifferences(numbers, PARTS[key])),
    tracks: mapFields(actor.tracks, ({ ticks, values }) => ({
      ticks: toDifferences(ticks, 1),
      values: values.map(share),
    })),
  }));
  const { ticks, values } = replay.terrain;
  const terrain = { ticks, values: values.map((ground, index) => packTerrain(ground, values[index - 1]?.runs ?? [])) };
  return { ...replay, terrain, actors, pool };
}

export function unpack({ pool, actors, terrain, ...rest }: PackedReplay): Replay {
  const unpackActor = (actor: PackedActor): Actor => ({
    ...actor,
    moves: mapFields(actor.moves, (numbers, key) => fromDifferences(numbers, PARTS[key])),
    tracks: mapFields(actor.tracks, ({ ticks, values }) => ({
      ticks: fromDifferences(ticks, 1),
      values: values.map((index) => pool[index]),
    })) as Tracks,
  });
  let runs: number[] = [];
  const values = terrain.values.map(({ sameAtStart, sameAtEnd, ...ground }) => {
    runs = runs.slice(0, sameAtStart).concat(ground.runs, runs.slice(runs.length - sameAtEnd));
    return { ...ground, runs };
  });
  return { ...rest, terrain: { ticks: terrain.ticks, values }, actors: actors.map(unpackActor) };
}

function packTerrain(terrain: Terrain, before: number[]): PackedTerrain {
  const { runs } = terrain;
  const shared = Math.min(runs.length, before.length);
  let [sameAtStart, sameAtEnd] = [0, 0];
  while (sameAtStart < shared && runs[sameAtStart] === before[sameAtStart]) sameAtStart++;
  while (sameAtStart + sameAtEnd < shared && runs.at(-1 - sameAtEnd) === before.at(-1 - sameAtEnd)) sameAtEnd++;
  return { ...terrain, runs: runs.slice(sameAtStart, runs.length - sameAtEnd), sameAtStart, sameAtEnd };
}

function mapFields<T extends object, U>(object: T, change: (value: T[keyof T], key: keyof T) => U): Record<keyof T, U> {
  const keys = Object.keys(object) as (keyof T)[];
  return Object.fromEntries(keys.map((key) => [key, change(object[key], key)])) as Record<keyof T, U>;
}

function toDifferences(numbers: number[], parts: number): number[] {
  return numbers.map((number, index) => Math.round(number * parts) - (index && Math.round(numbers[index - 1] * parts)));
}

function fromDifferences(differences: number[], parts: number): number[] {
  let sum = 0;
  return differences.map((difference) => {
    sum += difference;
    return sum / parts;
  });
}
