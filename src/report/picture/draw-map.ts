import { type Colour, channelsOf, groundColour } from "../ground-colours.ts";
import { type Chart, tilesOf } from "./chart.ts";
import { LETTER, write } from "./lettering.ts";
import { Picture } from "./picture.ts";

const PIXELS_A_TILE = 3;
const BLACK: Colour = [0, 0, 0];
const WHITE: Colour = [255, 255, 255];
const MARK_COLOURS = [0xff3b30, 0xffe600, 0x00e5ff, 0xff4df0, 0xffffff, 0x7dff3b, 0xff9500, 0xa98bff].map(channelsOf);
/** With more of a prefab than this, each is a small dot. */
const MOST_LARGE_DOTS = 150;
const FEWEST_TILES_NAMED = 300;
const PADDING = 8;

/** Draws the ground, the rooms' borders, the tasks' names, and each prefab, room or task that is named in `marks`. */
export function drawMap(chart: Chart, marks: string[]): Picture {
  const { width, height } = chart.terrain;
  const picture = new Picture(width * PIXELS_A_TILE, height * PIXELS_A_TILE);
  const colourOf = (index: number) => MARK_COLOURS[index % MARK_COLOURS.length];
  const tints = chart.rooms.map((id) => marks.findIndex((name) => isRoomOf(id, name)));
  const tiles = tilesOf(chart.terrain);
  drawGround(picture, chart, tiles, (room) => (tints[room - 1] >= 0 ? colourOf(tints[room - 1]) : undefined));
  nameTasks(picture, chart, tiles);
  for (const [index, name] of marks.entries()) drawPrefab(picture, chart, name, colourOf(index));
  for (const [index, name] of marks.entries()) {
    write(picture, `${name} ${countOf(chart, name)}`, PADDING, PADDING + index * (LETTER.height + 4), colourOf(index));
  }
  return picture;
}

/** How many entities or rooms have that name. */
export function countOf({ prefabs, rooms }: Chart, name: string): number {
  return (prefabs.get(name)?.length ?? 0) + rooms.filter((id) => isRoomOf(id, name)).length;
}

function isRoomOf(id: string, name: string): boolean {
  return id.split(":").includes(name);
}

function drawGround(picture: Picture, chart: Chart, tiles: Uint16Array, tintOf: (room: number) => Colour | undefined) {
  const { terrain, roomAt } = chart;
  const colours = new Map(Object.entries(terrain.tiles).map(([tile, ground]) => [Number(tile), groundColour(ground)]));
  tiles.forEach((tile, at) => {
    const [x, y] = [(at % terrain.width) * PIXELS_A_TILE, Math.floor(at / terrain.width) * PIXELS_A_TILE];
    const tint = tintOf(roomAt(at));
    picture.fill(x, y, PIXELS_A_TILE, PIXELS_A_TILE, colours.get(tile) ?? BLACK);
    if (tint) picture.fill(x, y, PIXELS_A_TILE, PIXELS_A_TILE, tint, 0.5);
    if (terrain.tiles[tile].kind !== "land") return;
    if (x > 0 && roomAt(at - 1) !== roomAt(at)) picture.fill(x, y, 1, PIXELS_A_TILE, BLACK, 0.3);
    if (y > 0 && roomAt(at - terrain.width) !== roomAt(at)) picture.fill(x, y, PIXELS_A_TILE, 1, BLACK, 0.3);
  });
}

function nameTasks(picture: Picture, { terrain, rooms, roomAt }: Chart, tiles: Uint16Array): void {
  const tasks = rooms.map((id) => id.split(":")[0]);
  const sums = new Map(tasks.map((task) => [task, { x: 0, y: 0, count: 0 }]));
  tiles.forEach((tile, at) => {
    const sum = sums.get(tasks[roomAt(at) - 1]);
    if (!sum || terrain.tiles[tile].kind !== "land") return;
    sum.x += at % terrain.width;
    sum.y += Math.floor(at / terrain.width);
    sum.count++;
  });
  for (const [task, { x, y, count }] of sums) {
    const middle = Math.round(y / count) * terrain.width + Math.round(x / count);
    // The middle of a task that is scattered over the ocean is nowhere near it.
    if (count < FEWEST_TILES_NAMED || roomAt(middle) === 0) continue;
    write(
      picture,
      task,
      (x / count) * PIXELS_A_TILE - (task.length * LETTER.width) / 2,
      (y / count) * PIXELS_A_TILE,
      WHITE,
    );
  }
}

function drawPrefab(picture: Picture, { terrain, prefabs }: Chart, name: string, colour: Colour): void {
  const spots = prefabs.get(name) ?? [];
  const side = spots.length > MOST_LARGE_DOTS ? 2 : 7;
  const toPixel = (units: number, tiles: number) =>
    (units / terrain.tileSize + (tiles + 1) / 2) * PIXELS_A_TILE - side / 2;
  for (const { x, z } of spots) {
    const [left, top] = [toPixel(x, terrain.width), toPixel(z, terrain.height)];
    if (spots.length <= MOST_LARGE_DOTS) picture.fill(left - 1, top - 1, side + 2, side + 2, BLACK);
    picture.fill(left, top, side, side, colour);
  }
}
