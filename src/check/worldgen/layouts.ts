import type { Value, Vm } from "../../vm/index.ts";
import { dig, entriesIn } from "../../world/saves/stored-file.ts";
import type { Finding } from "../finding.ts";
import type { GenerationFiles } from "./mod-files.ts";
import { worldgenWarning } from "./worldgen-finding.ts";

/** The game reads a static layout's ground as a square of its height. */
export function findLayoutsNotSquare({ globals }: Vm, { files }: GenerationFiles): Finding[] {
  const modules = new Map(
    entriesIn(dig(globals, "package", "loaded")).map(([name, module]) => [
      `scripts/${String(name).replace(/[.\\]/g, "/")}.lua`,
      module,
    ]),
  );
  return files.flatMap(({ source, path }) => {
    const layers = entriesIn(dig(modules.get(path), "layers")).map(([, layer]) => layer);
    const ground = layers.find((layer) => dig(layer, "type") === "tilelayer" && dig(layer, "name") === "BG_TILES");
    const [width, height] = [Number(dig(ground, "width")), Number(dig(ground, "height"))];
    const isSpoilt = ([index, tile]: [Value, Value]) =>
      tile !== 0 && (width < height || (Number(index) - 1) % width >= height);
    if (width === height || !entriesIn(dig(ground, "data")).some(isSpoilt)) return [];
    const effect = width > height ? "the tiles to the right of it are lost" : "the tiles land in the wrong places";
    const message = `this layout is ${width} wide and ${height} high, and the game reads a square of its height, so ${effect}`;
    return worldgenWarning(
      "layout-not-square",
      source.place(path, 1),
      message,
      "Make it square, with 0 for each added tile.",
    );
  });
}
