export const IMPASSABLE_TILE = 1;
export const GRASS_TILE = 6;
export const INVALID_TILE = 65535;

type Range = [first: number, last: number];

export class TileGroup {
  readonly ranges: Range[];
  /** Single tiles that are in (true) or out (false) whatever the ranges and the parent say. */
  readonly exceptions = new Map<number, boolean>();

  constructor(
    private readonly parent?: TileGroup,
    ...ranges: Range[]
  ) {
    this.ranges = ranges;
  }

  has(tile: number): boolean {
    const exception = this.exceptions.get(tile);
    if (exception !== undefined) return exception;
    for (const range of this.ranges) if (tile >= range[0] && tile <= range[1]) return true;
    return this.parent?.has(tile) ?? false;
  }
}

/** The scripts' groups, and those that the engine itself goes by. These start with the game's numbering. */
export class TileGroups {
  land = new TileGroup(undefined, [2, 127], [256, 10497]);
  noise = new TileGroup(undefined, [110, 127], [8449, 10497]);
  ocean = new TileGroup(undefined, [201, 247], [10498, 14594]);
  impassable = new TileGroup(undefined, [IMPASSABLE_TILE, IMPASSABLE_TILE], [128, 200], [14595, 18691]);
  invalid = new TileGroup(this.impassable, [INVALID_TILE, INVALID_TILE]);
  private readonly groups: TileGroup[] = [];

  add(parent: TileGroup | undefined): number {
    return this.groups.push(new TileGroup(parent));
  }

  get(handle: number): TileGroup | undefined {
    return this.groups[handle - 1];
  }
}
