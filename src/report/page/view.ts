import { type Actor, actorOf, existsAt, type Replay } from "../replay/replay.ts";

/** What the page shows, and how any part of it changes that. */
export interface View {
  replay: Replay;
  tick: number;
  actor: Actor | undefined;
  /** Pauses at a tick, and selects an entity if one is given. */
  jump(tick: number, id?: number): void;
  select(id: number): void;
}

export function isCreature({ kind, trees }: Actor): boolean {
  return kind === "creature" || kind === "player" || trees.length > 0;
}

export function wasEverAwake({ born, tracks: { presence } }: Actor): boolean {
  return !(presence.ticks[0] <= born) || presence.values.includes("awake");
}

/** It opens on what --why named, or on a crash. The address keeps the place, so that a reload under --watch stays there. */
export function openingPlace(replay: Replay): { tick: number; id: number | undefined } {
  const { crash, actors, firstTick, lastTick } = replay;
  const saved = new URLSearchParams(crash ? "" : location.hash.slice(1));
  const actor =
    actorOf(replay, Number(saved.get("id")) || (replay.focus ?? crash?.id)) ??
    actors.find((one) => one.trees.length > 0 && (!crash || existsAt(one, lastTick))) ??
    actors.find((one) => isCreature(one) && wasEverAwake(one)) ??
    actors.find(isCreature);
  const tick = crash ? lastTick : Math.round(Number(saved.get("tick"))) || (actor?.born ?? actors[0]?.born ?? 0);
  return { tick: clamp(tick, firstTick, lastTick), id: actor?.id };
}

export function clamp(value: number, least: number, most: number): number {
  return Math.min(Math.max(value, least), most);
}
