import { valueAt } from "../../replay/series.ts";
import type { Terrain } from "../../trace.ts";
import type { Surface } from "../canvas.ts";
import type { View } from "../view.ts";
import { type Camera, toScreen } from "./camera.ts";

const SMALLEST_SQUARE_PIXELS = 28;
const SHADE: Record<string, number> = { dusk: 0.4, night: 1 };

export function drawGround(surface: Surface, { replay, tick }: View, camera: Camera): void {
  const { pen, width, height, palette } = surface;
  pen.fillStyle = palette.void;
  pen.fillRect(0, 0, width, height);
  const terrain = valueAt(replay.terrain, tick);
  if (terrain) drawTiles(surface, terrain, camera);

  pen.globalAlpha = SHADE[valueAt(replay.phases, tick) ?? ""] ?? 0;
  pen.fillStyle = palette.night;
  pen.fillRect(0, 0, width, height);
  pen.globalAlpha = 1;
  drawGrid(surface, terrain?.tileSize ?? 4, camera);
}

function drawTiles(surface: Surface, { width, height, tileSize, tiles, runs }: Terrain, camera: Camera): void {
  const { pen, palette } = surface;
  const corner = (column: number, row: number) =>
    toScreen({ x: (column - (width + 1) / 2) * tileSize, z: (row - (height + 1) / 2) * tileSize }, camera, surface).map(
      Math.round,
    );
  for (let index = 0, at = 0; index < runs.length; index += 2) {
    const { kind, name } = tiles[runs[index]];
    pen.fillStyle = kind === "land" && name !== "GRASS" ? palette.turf : palette[kind];
    for (const end = at + runs[index + 1]; at < end; ) {
      const [column, row] = [at % width, Math.floor(at / width)];
      const columns = Math.min(end - at, width - column);
      const rows = columns === width ? Math.floor((end - at) / width) : 1;
      const [[left, top], [right, bottom]] = [corner(column, row), corner(column + columns, row + rows)];
      if (bottom > 0 && top < surface.height) pen.fillRect(left, top, right - left, bottom - top);
      at += columns * rows;
    }
  }
}

function drawGrid(surface: Surface, tileSize: number, camera: Camera): void {
  const { pen, width, height, palette } = surface;
  let units = tileSize;
  while (units * camera.scale < SMALLEST_SQUARE_PIXELS) units *= 5;
  const step = units * camera.scale;
  const [left, top] = toScreen({ x: tileSize / 2, z: tileSize / 2 }, camera, surface);
  pen.fillStyle = palette.grid;
  for (let x = left % step; x < width; x += step) pen.fillRect(Math.round(x), 0, 1, height);
  for (let y = top % step; y < height; y += step) pen.fillRect(0, Math.round(y), width, 1);

  pen.fillStyle = palette.muted;
  pen.textAlign = "right";
  pen.fillRect(width - 12 - step, height - 12, step, 2);
  pen.fillText(`${units} units`, width - 12, height - 22);
}
