import { useEffect, useRef, useState } from "preact/hooks";
import type { Replay } from "../replay/replay.ts";
import { clamp } from "./view.ts";

export const SPEEDS = [0.1, 0.25, 0.5, 1, 2, 4, 8, 16, 32];
/** After the tab has been hidden, play goes on from where it was. */
const LONGEST_FRAME_SECONDS = 0.25;

export interface Playback {
  tick: number;
  isPlaying: boolean;
  speed: number;
  seek(tick: number): void;
  step(ticks: number): void;
  toggle(): void;
  setSpeed(speed: number): void;
}

export function usePlayback({ firstTick, lastTick, ticksPerSecond }: Replay, openingTick: number): Playback {
  const position = useRef(openingTick);
  const [tick, setTick] = useState(openingTick);
  const [isPlaying, setPlaying] = useState(false);
  const [speed, setSpeed] = useState(1);
  const moveTo = (wanted: number) => {
    position.current = clamp(wanted, firstTick, lastTick);
    setTick(Math.floor(position.current));
  };
  const seek = (wanted: number) => {
    setPlaying(false);
    moveTo(Math.round(wanted));
  };

  useEffect(() => {
    if (!isPlaying) return;
    let before: number | undefined;
    let frame = requestAnimationFrame(function advance(now) {
      const seconds = Math.min((now - (before ?? now)) / 1000, LONGEST_FRAME_SECONDS);
      before = now;
      moveTo(position.current + seconds * speed * ticksPerSecond);
      if (position.current >= lastTick) setPlaying(false);
      else frame = requestAnimationFrame(advance);
    });
    return () => cancelAnimationFrame(frame);
  }, [isPlaying, speed]);

  const toggle = () => {
    if (!isPlaying && position.current >= lastTick) moveTo(firstTick);
    setPlaying(!isPlaying);
  };
  return {
    tick,
    isPlaying,
    speed,
    seek,
    step: (ticks) => seek(Math.floor(position.current) + ticks),
    toggle,
    setSpeed,
  };
}
