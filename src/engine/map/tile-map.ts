import { decodeLayer, encodeLayer } from "./layer-encoding.ts";
import { GRASS_TILE, INVALID_TILE, type TileGroup } from "./tile-groups.ts";

export const TILE_SIZE = 4;
export const MAX_MAP_SIZE = 4096;
/** Land is drawn, and can be walked on, this far beyond its tiles. */
const OVERHANG = 1;

/** The map as plain data, fit for JSON. */
export interface MapState {
  version: 1;
  width: number;
  height: number;
  tiles: string;
  nodeIds: string;
}

/** One 16-bit number a tile. It takes no memory until a tile differs from the rest. */
export class Layer {
  values: Uint16Array | undefined = undefined;
  /** Goes up with each change. */
  revision = 0;

  constructor(
    private readonly size: number,
    private readonly blank: number,
  ) {}

  get(index: number): number {
    return this.values ? this.values[index] : this.blank;
  }

  set(index: number, value: number): void {
    if (value === this.get(index)) return;
    this.values ??= new Uint16Array(this.size).fill(this.blank);
    this.values[index] = value;
    this.revision++;
  }

  replace(replacement: (value: number) => number): void {
    if (!this.values && replacement(this.blank) === this.blank) return;
    for (let index = 0; index < this.size; index++) this.set(index, replacement(this.get(index)));
  }

  encode(): string {
    return this.values ? encodeLayer(this.values) : "";
  }

  /** The empty string is a blank layer. Returns false, changing nothing, for text that is not a layer of this size. */
  decode(text: string): boolean {
    const values = text === "" ? undefined : decodeLayer(text);
    if (text !== "" && values?.length !== this.size) return false;
    this.values = values;
    this.revision++;
    return true;
  }
}

/** The ground. Tile (width / 2, height / 2) is centred on the origin. */
export class TileMap {
  width = 0;
  height = 0;
  tiles = new Layer(0, GRASS_TILE);
  nodeIds = new Layer(0, 0);
  /** The entity that has the Map: the one that a body hits at a shore. */
  ownerGuid: number | undefined = undefined;

  constructor(size: number) {
    this.resize(size, size);
  }

  /** No two points of the map are further apart. */
  get span(): number {
    return (this.width + this.height) * TILE_SIZE;
  }

  resize(width: number, height: number): void {
    if (width === this.width && height === this.height) return;
    if (!isMapSize(width) || !isMapSize(height)) {
      throw new RangeError(`a map is 1 to ${MAX_MAP_SIZE} tiles a side, not ${width} by ${height}`);
    }
    this.width = width;
    this.height = height;
    this.tiles = new Layer(width * height, GRASS_TILE);
    this.nodeIds = new Layer(width * height, 0);
  }

  column(x: number): number {
    return Math.floor(x / TILE_SIZE + (this.width + 1) / 2);
  }

  row(z: number): number {
    return Math.floor(z / TILE_SIZE + (this.height + 1) / 2);
  }

  centreX(column: number): number {
    return (column - this.width / 2) * TILE_SIZE;
  }

  centreZ(row: number): number {
    return (row - this.height / 2) * TILE_SIZE;
  }

  contains(column: number, row: number): boolean {
    return column >= 0 && row >= 0 && column < this.width && row < this.height;
  }

  tile(column: number, row: number): number {
    return this.contains(column, row) ? this.tiles.get(row * this.width + column) : INVALID_TILE;
  }

  tileAt(x: number, z: number): number {
    return this.tile(this.column(x), this.row(z));
  }

  setTile(column: number, row: number, tile: number): void {
    if (this.contains(column, row)) this.tiles.set(row * this.width + column, tile);
  }

  nodeId(column: number, row: number): number {
    return this.contains(column, row) ? this.nodeIds.get(row * this.width + column) : 0;
  }

  setNodeId(column: number, row: number, id: number): void {
    if (this.contains(column, row)) this.nodeIds.set(row * this.width + column, id);
  }

  /** Visits the tiles of the map that a rectangle touches. */
  forEachTile(x1: number, z1: number, x2: number, z2: number, visit: (column: number, row: number) => void): void {
    const lastColumn = Math.min(this.column(Math.max(x1, x2)), this.width - 1);
    const lastRow = Math.min(this.row(Math.max(z1, z2)), this.height - 1);
    for (let row = Math.max(this.row(Math.min(z1, z2)), 0); row <= lastRow; row++) {
      for (let column = Math.max(this.column(Math.min(x1, x2)), 0); column <= lastColumn; column++) visit(column, row);
    }
  }

  /** Whether the point is on, or on the overhang of, a tile in the group (or, if inverted, one outside it). */
  overhangs(x: number, z: number, group: TileGroup, inverted = false): boolean {
    const left = this.column(x - OVERHANG);
    const right = this.column(x + OVERHANG);
    const top = this.row(z - OVERHANG);
    const bottom = this.row(z + OVERHANG);
    return (
      this.isIn(left, top, group, inverted) ||
      this.isIn(right, top, group, inverted) ||
      this.isIn(left, bottom, group, inverted) ||
      this.isIn(right, bottom, group, inverted)
    );
  }

  /** A quick test that no edge between kinds of tile comes within `radius`. It may miss that on an edited map. */
  isUniformAround(x: number, z: number, radius: number): boolean {
    const left = this.column(x - radius - OVERHANG);
    const right = this.column(x + radius + OVERHANG);
    const top = this.row(z - radius - OVERHANG);
    const bottom = this.row(z + radius + OVERHANG);
    if (!this.contains(left, top) || !this.contains(right, bottom)) return false;
    const { values } = this.tiles;
    if (!values) return true;
    if (radius > 4 * TILE_SIZE) return false;
    const first = values[top * this.width + left];
    for (let row = top; row <= bottom; row++) {
      for (let column = left; column <= right; column++) if (values[row * this.width + column] !== first) return false;
    }
    return true;
  }

  save(): MapState {
    const { width, height } = this;
    return { version: 1, width, height, tiles: this.tiles.encode(), nodeIds: this.nodeIds.encode() };
  }

  restore(state: MapState): void {
    if (state.version !== 1) throw new RangeError(`the saved map has version ${state.version}; only 1 can be read`);
    const restored = new TileMap(1);
    restored.resize(state.width, state.height);
    if (!restored.tiles.decode(state.tiles) || !restored.nodeIds.decode(state.nodeIds)) {
      throw new RangeError(`the saved map is damaged: it does not hold ${state.width} by ${state.height} tiles`);
    }
    this.resize(state.width, state.height);
    this.tiles = restored.tiles;
    this.nodeIds = restored.nodeIds;
  }

  /** Beyond the map there is no ground of any kind. */
  private isIn(column: number, row: number, group: TileGroup, inverted: boolean): boolean {
    return this.contains(column, row) && group.has(this.tile(column, row)) !== inverted;
  }
}

export function isMapSize(tiles: number): boolean {
  return Number.isInteger(tiles) && tiles >= 1 && tiles <= MAX_MAP_SIZE;
}
