import { render } from "preact";
import { unpack } from "../replay/packing.ts";
import type { Replay } from "../replay/replay.ts";
import { App } from "./app.tsx";
import "./styles/theme.css";
import "./styles/layout.css";
import "./styles/panels.css";

async function readReplay(): Promise<Replay> {
  const text = atob(document.getElementById("replay")?.textContent ?? "");
  const bytes = new Uint8Array(text.length);
  for (let index = 0; index < text.length; index++) bytes[index] = text.charCodeAt(index);
  const json = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"));
  return unpack(await new Response(json).json());
}

const root = document.getElementById("app") as HTMLElement;
readReplay().then(
  (replay) => {
    document.title = `${replay.title} · dstlab replay`;
    root.replaceChildren();
    render(<App replay={replay} />, root);
  },
  (error) => {
    root.textContent = `This replay cannot be read (${error}). Write it again, or open it in a newer browser.`;
  },
);
