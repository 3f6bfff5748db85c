import type { VNode } from "preact";
import { spellTime } from "../analysis/wording.ts";
import { jumpToDecision } from "./keys.ts";
import { type Playback, SPEEDS } from "./playback.ts";
import type { View } from "./view.ts";

const ICONS = {
  play: "M4 2v12l10-6z",
  pause: "M3 2h4v12H3zM9 2h4v12H9z",
  back: "M10.5 2.5 5 8l5.5 5.5L12 12 8 8l4-4z",
  forward: "M5.5 2.5 11 8l-5.5 5.5L4 12l4-4-4-4z",
  previous: "M3 3h2v10H3zM13 3v10L6 8z",
  next: "M11 3h2v10h-2zM3 3v10l7-5z",
};

export function Transport({ view, playback }: { view: View; playback: Playback }): VNode {
  const { replay, tick } = view;
  const { isPlaying, speed } = playback;
  return (
    <div class="transport">
      <IconButton label="Previous decision" icon="previous" act={() => jumpToDecision(view, -1)} />
      <IconButton label="Back one tick" icon="back" act={() => playback.step(-1)} />
      <IconButton label={isPlaying ? "Pause" : "Play"} icon={isPlaying ? "pause" : "play"} act={playback.toggle} />
      <IconButton label="Forward one tick" icon="forward" act={() => playback.step(1)} />
      <IconButton label="Next decision" icon="next" act={() => jumpToDecision(view, 1)} />
      <select
        aria-label="Speed"
        value={speed}
        onChange={(event) => playback.setSpeed(Number(event.currentTarget.value))}
      >
        {SPEEDS.map((choice) => (
          <option key={choice} value={choice}>
            {choice}×
          </option>
        ))}
      </select>
      <input
        type="range"
        aria-label="Tick"
        aria-valuetext={spellTime(replay, tick)}
        min={replay.firstTick}
        max={replay.lastTick}
        value={tick}
        onInput={(event) => playback.seek(Number(event.currentTarget.value))}
      />
      <span class="clock">
        <b>{spellTime(replay, tick)}</b> tick {tick}
      </span>
    </div>
  );
}

function IconButton({ label, icon, act }: { label: string; icon: keyof typeof ICONS; act(): void }): VNode {
  return (
    <button type="button" class={`icon ${icon}`} title={label} aria-label={label} onClick={act}>
      <svg viewBox="0 0 16 16" aria-hidden="true">
        <path d={ICONS[icon]} />
      </svg>
    </button>
  );
}
