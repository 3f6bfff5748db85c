import { groundColour } from "../../ground-colours.ts";
import { valueAt } from "../../replay/series.ts";
import type { Terrain } from "../../trace.ts";
import type { Palette, Surface } from "../canvas.ts";
import type { View } from "../view.ts";
import { type Camera, toScreen } from "./camera.ts";

const SMALLEST_SQUARE_PIXELS = 28;
const SHADE: Record<string, number> = { dusk: 0.4, night: 1 };
const TINT = 0.4;
const FEWEST_RUNS_OF_A_REAL_MAP = 3000;

let painted: { terrain: Terrain; palette: Palette; canvas: HTMLCanvasElement } | undefined;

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

/** A pixel for each tile. */
function paintTiles({ width, height, tiles, runs }: Terrain, palette: Palette): HTMLCanvasElement {
  const canvas = Object.assign(document.createElement("canvas"), { width, height });
  const pen = canvas.getContext("2d") as CanvasRenderingContext2D;
  // A tile's own colour tints the theme's, which keeps what stands on it easy to see. The flat world has no tint.
  const mix = (ground: Terrain["tiles"][number]) => {
    pen.globalAlpha = 1;
    pen.fillStyle = palette[ground.kind];
    pen.fillRect(0, 0, 1, 1);
    pen.globalAlpha =
      ground.kind === "void" || (ground.name === "GRASS" && runs.length < FEWEST_RUNS_OF_A_REAL_MAP) ? 0 : TINT;
    pen.fillStyle = `rgb(${groundColour(ground)})`;
    pen.fillRect(0, 0, 1, 1);
    return new Uint32Array(pen.getImageData(0, 0, 1, 1).data.buffer)[0];
  };
  const colours = new Map(Object.entries(tiles).map(([tile, ground]) => [Number(tile), mix(ground)]));
  const image = pen.createImageData(width, height);
  const pixels = new Uint32Array(image.data.buffer);
  for (let index = 0, at = 0; index < runs.length; at += runs[index + 1], index += 2) {
    pixels.fill(colours.get(runs[index]) ?? 0, at, at + runs[index + 1]);
  }
  pen.putImageData(image, 0, 0);
  return canvas;
}

function drawTiles(surface: Surface, terrain: Terrain, camera: Camera): void {
  const { palette } = surface;
  if (painted?.terrain !== terrain || painted.palette !== palette) {
    painted = { terrain, palette, canvas: paintTiles(terrain, palette) };
  }
  surface.pen.imageSmoothingEnabled = false;
  drawOverMap(surface, painted.canvas, terrain, camera);
}

/** Stretches an image over the whole of the map. */
export function drawOverMap(surface: Surface, image: HTMLCanvasElement, terrain: Terrain, camera: Camera): void {
  const [width, height] = [terrain.width, terrain.height].map((tiles) => tiles * terrain.tileSize);
  const [left, top] = toScreen(
    { x: -(width + terrain.tileSize) / 2, z: -(height + terrain.tileSize) / 2 },
    camera,
    surface,
  );
  surface.pen.drawImage(image, left, top, width * camera.scale, height * camera.scale);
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
