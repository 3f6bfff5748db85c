import { Table } from "../../vm/index.ts";
import { SAVE_STRING_METHODS } from "../api/sim-storage.ts";
import { encodeLayer } from "../map/layer-encoding.ts";
import { IMPASSABLE_TILE } from "../map/tile-groups.ts";
import { type Methods, simulated, unrecorded, unsupported } from "../surface/method.ts";
import { below } from "./draws.ts";
import { FAKE_GROUND_TILE } from "./ground.ts";
import type { WorldSim } from "./world-sim.ts";

/** The values that real saves hold in the two layers that only the game's engine reads. */
const NAV = { open: 0xffff, closed: 0x7fff };
const PLAIN_TILE_DATA = 0x80ff;
const SESSION_DIGITS = 16;

export const OUTPUT_METHODS: Methods<WorldSim> = {
  CreateNodeIdTileMap: simulated("t", (self, ids) => {
    self.begin("set pieces");
    ids.toArray().forEach((id, index) => {
      for (const spot of self.draft.spotsOf(self.room(id))) self.draft.ground.nodeIds[spot] = index + 1;
    });
  }),
  SetTileNodeId: simulated("nnn", ({ draft: { ground } }, x, y, index) => {
    ground.nodeIds[ground.spot(x, y)] = index;
  }),
  GetEncodedMap: simulated("", (self) => {
    const { ground, graph } = self.draft;
    self.begin("save");
    const tiles = ground.tiles.map((tile) => (tile === FAKE_GROUND_TILE ? IMPASSABLE_TILE : tile));
    const nav = tiles.map((_, spot) => (ground.isImpassable(spot) ? NAV.closed : NAV.open));
    const tileData = new Uint16Array(tiles.length).fill(PLAIN_TILE_DATA);
    const adjacency = Table.list(graph.rooms.map(({ links }) => Table.list(links.map(({ index }) => index))));
    return [encodeLayer(tiles), encodeLayer(tileData), encodeLayer(nav), adjacency, encodeLayer(ground.nodeIds)];
  }),
  GenerateSessionIdentifier: simulated("", ({ sim }) =>
    Array.from({ length: SESSION_DIGITS }, () => below(16, sim.random).toString(16).toUpperCase()).join(""),
  ),
  LuaPrint: simulated("*", ({ sim }, ...values) =>
    sim.host.log(values.map((value) => sim.vm.tostring(value)).join("\t")),
  ),
  ...SAVE_STRING_METHODS,
  ...unrecorded({ ShowDebugItems: "t" }),
  ...unsupported("GetWormholes GetWormholesExtra"),
};
