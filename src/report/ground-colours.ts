export type Colour = [red: number, green: number, blue: number];
export type GroundKind = "land" | "ocean" | "void";

const KNOWN: Record<string, number> = {
  GRASS: 0x8fae5b,
  FOREST: 0x4f7a45,
  SAVANNA: 0xd1b660,
  DECIDUOUS: 0xb58348,
  MARSH: 0x65577a,
  ROCKY: 0x9d9a94,
  DIRT: 0xa88a64,
  DESERT_DIRT: 0xdcc08f,
  ROAD: 0x77726b,
  METEOR: 0x8fb8b4,
  PEBBLEBEACH: 0xc2c9c4,
  MUD: 0x84664a,
  CAVE: 0xb4ad9c,
  SINKHOLE: 0x7e9a5c,
  UNDERROCK: 0x6f6d70,
  FUNGUS: 0x5d7fb3,
  FUNGUSRED: 0xb0605a,
  FUNGUSGREEN: 0x5fa06e,
  OCEAN_COASTAL_SHORE: 0x4f93a8,
  OCEAN_COASTAL: 0x3d7f9c,
  OCEAN_SWELL: 0x2d6288,
  OCEAN_ROUGH: 0x234b70,
  OCEAN_HAZARDOUS: 0x1a3350,
  OCEAN_BRINEPOOL: 0x5aa6b0,
  OCEAN_WATERLOG: 0x3b8583,
};

/** Any other tile, such as a mod's, gets a colour from its name, between these. */
const RANGES: Record<GroundKind, [darkest: number, lightest: number]> = {
  land: [0x606040, 0xd8d0a0],
  ocean: [0x205070, 0x5098b0],
  void: [0x101014, 0x101014],
};

export function channelsOf(colour: number): Colour {
  return [colour >> 16, (colour >> 8) & 0xff, colour & 0xff];
}

/** The colour of a tile on a map, by its name in WORLD_TILES. */
export function groundColour({ name, kind }: { name: string; kind: GroundKind }): Colour {
  if (Object.hasOwn(KNOWN, name)) return channelsOf(KNOWN[name]);
  const hash = [...name].reduce((sum, letter) => Math.imul(sum ^ letter.charCodeAt(0), 0x01000193), 1);
  const [darkest, lightest] = RANGES[kind].map(channelsOf);
  return channelsOf(hash >>> 8).map((share, i) => darkest[i] + (((lightest[i] - darkest[i]) * share) >> 8)) as Colour;
}
