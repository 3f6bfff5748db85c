import { checkNumber, checkTable, Table } from "../../vm/index.ts";
import { type Methods, simulated, unrecorded } from "../surface/method.ts";
import { blur } from "./blur.ts";
import { fillPinholes, removeDisconnected, separateIslands } from "./coasts.ts";
import { shuffled } from "./draws.ts";
import { nearestFirst, reservePlot, visibleTile } from "./placement.ts";
import { planRoads } from "./roads.ts";
import { coordinateLists, type WorldSim } from "./world-sim.ts";

const AT_CENTRE = 1;
const PAVED_ROAD = 3;
const DIRT_TRACK = 1;

/** Tiles, the room that set pieces and prefabs take on them, and roads. */
export const GROUND_METHODS: Methods<WorldSim> = {
  SetResolveNoiseFunction: simulated("f", (self, resolve) => {
    self.resolveNoise = resolve;
  }),
  SetValidateGroundTileFunction: simulated("f", (self, validate) => {
    self.validateGround = validate;
  }),
  SetPointsBarrenOrReservedTile: simulated("n", (self, tile) => {
    self.barrenTile = tile;
  }),

  GetTile: simulated("nn", ({ draft: { ground } }, x, y) => ground.tile(ground.spot(x, y))),
  SetTile: simulated("nnn", ({ draft: { ground } }, x, y, tile) => {
    ground.tiles[ground.spot(x, y)] = tile;
  }),
  GetVisualTileAtPosition: simulated("nn", ({ draft }, x, y) => visibleTile(draft.ground, x, y)),
  GenerateBlendedMap: simulated("nntn", (self, kernelSize, sigma, pairs, otherwise) => {
    const { tiles, side } = self.draft.ground;
    self.begin("ocean");
    const levels = new Map(pairs.toArray().map((pair) => [checkTable(pair, 4).get(1), checkTable(pair, 4).get(2)]));
    const sharp = new Float32Array(tiles).map((tile) => checkNumber(levels.get(tile) ?? otherwise, 4));
    const blurred = blur(sharp, side, kernelSize, sigma);
    const map = Table.list(blurred.subarray(1));
    map.set(0, blurred[0]);
    return [map, side, side];
  }),

  SeparateIslands: simulated("", ({ draft }) => separateIslands(draft.ground, draft.graph.rooms)),
  ForceConnectivity: simulated("bbn", (self, _joinIslands, _isCave, fill) => {
    self.bridgeTile = fill;
    self.draft.connect((tile) => self.landFor(tile));
  }),
  ReplaceSingleNonLandTiles: simulated("", (self) => {
    self.begin("prefabs");
    fillPinholes(self.draft.ground);
  }),
  DetectDisconnect: simulated("", (self) => {
    self.draft.reconnect((tile) => self.landFor(tile));
    return removeDisconnected(self.draft.ground);
  }),
  MakeSafeFromDisconnect: simulated("nn", ({ draft: { ground } }, x, y) => {
    ground.safeFromDisconnect.add(ground.spot(x, y));
  }),
  ClearSafeFromDisconnect: simulated("", ({ draft }) => draft.ground.safeFromDisconnect.clear()),

  ReserveTile: simulated("nn", ({ draft: { ground } }, x, y) => {
    ground.reserved[ground.spot(x, y)] = 1;
  }),
  IsTileReserved: simulated("nn", ({ draft: { ground } }, x, y) => ground.reserved[ground.spot(x, y)] === 1),
  ReserveSpace: simulated("snnnnT", (self, id, halfSide, startMask, fillMask, position, tileList) => {
    const { draft, sim } = self;
    const room = self.room(id);
    const spots = draft.spotsOf(room);
    const middles =
      position === AT_CENTRE
        ? nearestFirst(draft.ground, spots, draft.meetingPoint(room))
        : shuffled(spots, sim.random);
    const tiles = tileList?.toArray().map((tile) => checkNumber(tile ?? 0, 7)) ?? [];
    const side = Math.min(Math.max(Math.ceil(2 * halfSide), 1), draft.ground.side + 1);
    const corner = reservePlot(draft.ground, { side, startMask, fillMask, tiles }, middles, self.barrenTile);
    return corner && [corner.x, corner.y];
  }),
  // The scripts fill the points from the first on, so they come in no order.
  GetPointsForSite: simulated("s", (self, id) => {
    const { ground } = self.draft;
    const free = self.draft
      .spotsOf(self.room(id))
      .filter((spot) => !ground.reserved[spot] && !ground.isImpassable(spot));
    const spots = shuffled(free, self.sim.random);
    const points = spots.map((spot) => ground.pointOf(spot));
    return [...coordinateLists(points), Table.list(spots.map((spot) => ground.tiles[spot]))];
  }),

  ...unrecorded({ SetRoadParameters: "nnnnnn" }),
  DrawRoads: simulated("", ({ draft }) => {
    draft.roads = planRoads(draft.graph.rooms, ({ tile }) => draft.ground.groups.land.has(tile));
  }),
  GetRoad: simulated("n", ({ draft: { roads } }, index) => [
    roads.length,
    index === 0 ? PAVED_ROAD : DIRT_TRACK,
    ...coordinateLists(roads[index] ?? []),
  ]),
};
