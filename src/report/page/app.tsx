import type { VNode } from "preact";
import { useEffect, useMemo, useState } from "preact/hooks";
import { spellPlace, spellTime } from "../analysis/wording.ts";
import { actorOf, existsAt, type Replay } from "../replay/replay.ts";
import type { Crash } from "../trace.ts";
import { Inspector } from "./inspector/inspector.tsx";
import { KEY_HELP, useKeys } from "./keys.ts";
import { WorldMap } from "./map/world-map.tsx";
import { usePlayback } from "./playback.ts";
import { Timeline } from "./timeline/timeline.tsx";
import { Transport } from "./transport.tsx";
import { openingPlace, type View } from "./view.ts";

/** Browsers limit how often the address may change. */
const ADDRESS_DELAY_MILLISECONDS = 300;

export function App({ replay }: { replay: Replay }): VNode {
  const opening = useMemo(() => openingPlace(replay), [replay]);
  const playback = usePlayback(replay, opening.tick);
  const [id, setId] = useState(opening.id);
  const { tick, seek } = playback;
  const view: View = {
    replay,
    tick,
    actor: actorOf(replay, id),
    jump(wanted, other) {
      seek(wanted);
      if (other !== undefined) setId(other);
    },
    select(other) {
      const actor = actorOf(replay, other);
      if (actor && !existsAt(actor, tick)) seek(actor.born);
      setId(other);
    },
  };
  useKeys(view, playback);
  useEffect(() => {
    const remember = () => history.replaceState(null, "", `#tick=${tick}${id ? `&id=${id}` : ""}`);
    const timer = setTimeout(remember, ADDRESS_DELAY_MILLISECONDS);
    return () => clearTimeout(timer);
  }, [tick, id]);

  return (
    <>
      <Heading replay={replay} />
      {replay.crash && <CrashBanner view={view} crash={replay.crash} />}
      <main>
        <WorldMap view={view} />
        <Inspector view={view} />
      </main>
      <footer>
        <Transport view={view} playback={playback} />
        <Timeline view={view} />
      </footer>
    </>
  );
}

function Heading({ replay }: { replay: Replay }): VNode {
  const facts = [
    replay.library === "game" ? "the game's scripts" : "built-in library",
    ...replay.mods,
    `seed ${replay.seed}`,
    spellTime(replay, replay.lastTick),
  ];
  return (
    <header>
      <span class="brand">dstlab</span>
      <h1>{replay.title}</h1>
      <span class="facts">{facts.join(" · ")}</span>
      <details class="keys">
        <summary>Keys</summary>
        <dl>{KEY_HELP.flatMap(([keys, does]) => [<dt key={keys}>{keys}</dt>, <dd key={does}>{does}</dd>])}</dl>
      </details>
    </header>
  );
}

function CrashBanner({ view, crash }: { view: View; crash: Crash }): VNode {
  const { site, stack, message, id } = crash;
  return (
    <section class="crash" role="alert">
      <div>
        <strong>✕ {site ? spellPlace(site) : "The run failed"}</strong> <span class="message">{message}</span>
        <details>
          <summary>{site?.source ? <code>{site.source}</code> : "Stack"}</summary>
          <pre>{stack.map(spellPlace).join("\n")}</pre>
        </details>
      </div>
      <button type="button" onClick={() => view.jump(view.replay.lastTick, id)}>
        Go to the failure
      </button>
    </section>
  );
}
