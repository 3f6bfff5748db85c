import { fromBytes } from "../vm/index.ts";
import type { Name } from "./hash.ts";
import type { Simulation } from "./simulation.ts";

/** The names of the images in an atlas's XML. */
export function atlasElements(xml: string): string[] {
  const elements = xml.replace(/<!--.*?-->/gs, "").matchAll(/<Element\b[^>]*?\bname\s*=\s*(["'])(.*?)\1/g);
  return Array.from(elements, (match) => match[2]);
}

/** An atlas that is not at hand is one of the game's own, and is taken to hold whatever is asked of it. */
export function atlasContains(sim: Simulation, atlas: string, image: Name): boolean {
  if (!sim.atlases.has(atlas)) {
    const xml = sim.host.readAsset(atlas.replaceAll("\\", "/"));
    sim.atlases.set(atlas, xml && new Set(atlasElements(fromBytes(xml)).map((name) => sim.ids.of(name))));
  }
  return sim.atlases.get(atlas)?.has(sim.ids.of(image)) ?? true;
}
