import type { EngineView } from "../../engine/index.ts";
import type { Table, Value } from "../../vm/index.ts";
import type { Terrain } from "../trace.ts";
import type { Journal } from "./journal.ts";
import { asTable, own, textOf } from "./peek.ts";

/** Records the ground and the time of day. */
export class SceneryRecorder {
  private layer: EngineView["map"]["tiles"] | undefined;
  private revision = 0;
  private phase: Value;

  constructor(
    private readonly view: EngineView,
    private readonly globals: Table,
    private readonly journal: Journal,
  ) {}

  sample(): void {
    const { tiles } = this.view.map;
    if (tiles !== this.layer || tiles.revision !== this.revision) {
      this.layer = tiles;
      this.revision = tiles.revision;
      this.journal.add({ type: "terrain", tick: 0, ...surveyTerrain(this.view, this.globals) });
    }
    const phase = own(own(this.globals.get("TheWorld"), "state"), "phase");
    if (phase !== this.phase) this.journal.add({ type: "phase", tick: 0, phase: textOf(phase) ?? "" });
    this.phase = phase;
  }
}

export function surveyTerrain({ map, tileGroups }: EngineView, globals: Table): Terrain {
  const { width, height, tiles: layer } = map;
  const names = [...(asTable(globals.get("WORLD_TILES"))?.entries() ?? [])];
  const runs: number[] = [];
  const tiles: Terrain["tiles"] = {};
  for (let start = 0, end = 0; start < width * height; start = end) {
    const tile = layer.get(start);
    end = layer.values ? start : width * height;
    while (end < width * height && layer.get(end) === tile) end++;
    runs.push(tile, end - start);
    tiles[tile] ??= {
      name: textOf(names.find(([, number]) => number === tile)?.[0]) ?? String(tile),
      kind: tileGroups.ocean.has(tile) ? "ocean" : tileGroups.land.has(tile) ? "land" : "void",
    };
  }
  return { width, height, tileSize: map.centreX(1) - map.centreX(0), tiles, runs };
}
