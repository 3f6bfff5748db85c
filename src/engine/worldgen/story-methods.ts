import { Table } from "../../vm/index.ts";
import { polygonContains } from "../map/polygon.ts";
import { IMPASSABLE_TILE } from "../map/tile-groups.ts";
import { type Method, type Methods, simulated } from "../surface/method.ts";
import { Draft } from "./draft.ts";
import { positionNewRooms } from "./first-positions.ts";
import { ROOM_TYPE } from "./rooms.ts";
import { coordinateLists, type WorldSim } from "./world-sim.ts";

const LINK_AT_CENTROID = 0;
const ROAD_POISON = 4;
const LARGEST_SIDE = 4096;

const link: Method<WorldSim> = simulated("ss", (self, a, b) => self.draft.graph.link(self.room(a), self.room(b)));
const position: Method<WorldSim> = simulated("", ({ draft, sim }) => positionNewRooms(draft.graph.rooms, sim.random));

function sideOf(asked: number): number {
  return Math.min(Math.max(Math.floor(asked), 1), LARGEST_SIDE);
}

/** The story's graph, and its layout. */
export const STORY_METHODS: Methods<WorldSim> = {
  ResetAll: simulated("", (self) => {
    self.draft = new Draft(self.sim.tileGroups, self.sim.random);
  }),
  SetWorldSize: simulated("nn", (self, width, height) => {
    self.begin("story");
    self.draft.resize(sideOf(Math.max(width, height)));
  }),
  GetWorldSize: simulated("", ({ draft: { ground } }) => [ground.side, ground.side]),

  // A task comes without a link type, and needs no record of its own.
  AddChild: simulated("ssNaaaaaN", ({ draft }, task, id, tile, _r, _g, _b, _a, type, linkType) => {
    if (linkType === undefined) return;
    draft.graph.add({
      id,
      task,
      tile: tile ?? IMPASSABLE_TILE,
      type: typeof type === "number" ? type : ROOM_TYPE.default,
      meetsAtCentroid: linkType === LINK_AT_CENTROID,
    });
  }),
  AddLink: link,
  AddExternalLink: link,
  ClearNodeLinks: simulated("s", (self, id) => self.draft.graph.unlink(self.room(id))),
  SetNodeType: simulated("sn", (self, id, type) => {
    self.room(id).type = type;
  }),
  // Every link is bridged, so the flag that forces this changes nothing.
  SetSiteFlags: simulated("sn", (self, id, flags) => {
    self.room(id).allowsRoads = (flags & ROAD_POISON) === 0;
  }),
  GetChildrenForSite: simulated("s", ({ draft }, id) => {
    const children = draft.graph.rooms.filter(({ task }) => task === id);
    return children.length > 0 ? Table.list(children.map((room) => room.id)) : undefined;
  }),

  WorldGen_InitializeNodePoints: position,
  WorldGen_AddNewPositions: position,
  WorldGen_VoronoiPass: simulated("n", (self, passes) => {
    self.begin("layout");
    self.draft.layOut(passes);
  }),
  WorldGen_Commit: simulated("", ({ draft }) => draft.fit(draft.ground.side)),
  // Older scripts, and mods' copies of them, lay out and commit in this one call.
  GenerateVoronoiMap: simulated("", ({ draft }) => {
    if (draft.cells.length < draft.graph.rooms.length) draft.layOut(100);
    return draft.fit(draft.ground.side);
  }),
  ConvertToTileMap: simulated("n", (self, leastSide) => {
    const { draft } = self;
    self.begin("land");
    if (sideOf(leastSide) > draft.ground.side) draft.fit(sideOf(leastSide));
    draft.paint((tile, noise) => self.askForTile(self.resolveNoise, tile, tile, noise));
  }),

  GetSite: simulated("s", (self, id) => [self.room(id).x, self.room(id).y]),
  GetSiteCentroid: simulated("s", (self, id) => {
    const { x, y } = self.draft.cellOf(self.room(id)).centroid;
    return [x, y];
  }),
  GetSitePolygon: simulated("s", (self, id) =>
    coordinateLists(self.draft.cellOf(self.room(id)).corners.map(([x, y]) => ({ x, y }))),
  ),
  GetSiteArea: simulated("s", (self, id) => Math.round(self.draft.cellOf(self.room(id)).area)),
  PointInSite: simulated("snn", (self, id, x, y) => polygonContains(self.draft.cellOf(self.room(id)).corners, x, y)),
};
