import { argumentError, NONE, type Results, Table } from "../../vm/index.ts";
import type { Entity } from "../entities/entity.ts";
import { Part } from "../entities/part.ts";
import { decodeLayer, encodeLayer } from "../map/layer-encoding.ts";
import { type Polygon, polygonBounds, polygonContains } from "../map/polygon.ts";
import type { TileGroup } from "../map/tile-groups.ts";
import { isMapSize, MAX_MAP_SIZE, TILE_SIZE, type TileMap } from "../map/tile-map.ts";
import type { Simulation } from "../simulation.ts";
import { definePart, definePlainPart } from "../surface/engine-class.ts";
import { answers, type Method, recalls, remember, simulated, unrecorded, unsupported } from "../surface/method.ts";
import { instanceList, readPolygon } from "./lua-values.ts";
import { checkTileGroup } from "./tile-groups.ts";

const TRIES_PER_POINT = 50;

function attachMap(entity: Entity): Part {
  entity.sim.map.ownerGuid = entity.guid;
  return new Part(entity);
}

function tileCentre(map: TileMap, column: number, row: number): Results {
  return map.contains(column, row) ? [map.centreX(column), 0, map.centreZ(row)] : NONE;
}

function loads(layer: "tiles" | "nodeIds"): Method<Part> {
  return simulated("S", ({ sim: { map } }, text) => {
    if (!map[layer].decode(text ?? "")) throw notALayer(map);
  });
}

/** For the parts of a save that the engine has no use for, and gives back as they came. */
function keeps(setting: string): Method<Part> {
  return simulated("S", (part, text) => remember(part, setting, [text]));
}

/** Before tiles had 16 bits, the high byte of each held what is now the tile data. */
const loadsLegacyTiles = simulated("s", (part: Part, text) => {
  const { map } = part.sim;
  const values = decodeLayer(text);
  if (!values || !map.tiles.decode(encodeLayer(values.map((value) => value & 0xff)))) throw notALayer(map);
  remember(part, "tile data", [encodeLayer(values.map((value) => value | 0xff))]);
});

function notALayer({ width, height }: TileMap): Error {
  return argumentError(2, `not a saved map of ${width} by ${height} tiles`);
}

function shareOfTiles(map: TileMap, x: number, z: number, radius: number, group: TileGroup): number {
  let all = 0;
  let matching = 0;
  map.forEachTile(x - radius, z - radius, x + radius, z + radius, (column, row) => {
    all++;
    if (group.has(map.tile(column, row))) matching++;
  });
  return all === 0 ? 0 : matching / all;
}

function entitiesOnTile(sim: Simulation, x: number, z: number): Table {
  const { map, search, entities } = sim;
  const [column, row] = [map.column(x), map.row(z)];
  const filter = search.emptyFilter();
  const count = search.find(map.centreX(column), map.centreZ(row), TILE_SIZE, filter);
  const found = Array.from({ length: count }, (_, index) => entities.grid.hit(index)).filter(
    (entity) => map.column(entity.worldX) === column && map.row(entity.worldZ) === row,
  );
  return instanceList(sim, found.length, (index) => found[index].guid);
}

function randomPointsIn(sim: Simulation, polygon: Polygon, count: number): Results {
  const [left, top, right, bottom] = polygonBounds(polygon);
  const xs = new Table();
  const zs = new Table();
  for (let tries = 0; tries < count * TRIES_PER_POINT && xs.length() < count; tries++) {
    const x = left + sim.random.next() * (right - left);
    const z = top + sim.random.next() * (bottom - top);
    if (!polygonContains(polygon, x, z)) continue;
    xs.push(x);
    zs.push(z);
  }
  return [xs, zs];
}

function markNode(map: TileMap, id: number, polygon: Polygon): number {
  let changed = 0;
  map.forEachTile(...polygonBounds(polygon), (column, row) => {
    if (map.nodeId(column, row) === id || !polygonContains(polygon, map.centreX(column), map.centreZ(row))) return;
    map.setNodeId(column, row, id);
    changed++;
  });
  return changed;
}

const tileCoordinates = simulated("nnn", ({ sim: { map } }: Part, x, _y, z) => [map.column(x), map.row(z)]);
const size = simulated("", ({ sim: { map } }: Part) => [map.width, map.height]);

export const MAP = definePart<Part>("Map", attachMap, {
  GetSize: size,
  GetWorldSize: size,
  SetSize: simulated("nn", ({ sim }, width, height) => {
    if (!isMapSize(width) || !isMapSize(height)) throw argumentError(2, `a map is 1 to ${MAX_MAP_SIZE} tiles a side`);
    sim.map.resize(width, height);
  }),
  GetTile: simulated("nn", ({ sim }, column, row) => sim.map.tile(Math.trunc(column), Math.trunc(row))),
  SetTile: simulated("nnn", ({ sim }, column, row, tile) => sim.map.setTile(Math.trunc(column), Math.trunc(row), tile)),
  Fill: simulated("n", ({ sim }, tile) => sim.map.tiles.replace(() => tile)),
  Replace: simulated("nn", ({ sim }, from, to) => sim.map.tiles.replace((tile) => (tile === from ? to : tile))),
  DoDynamicTileConversion: simulated("t", ({ sim }, conversions) =>
    sim.map.tiles.replace((tile) => {
      const converted = conversions.get(tile);
      return typeof converted === "number" ? converted : tile;
    }),
  ),
  GetTileAtPoint: simulated("nnn", ({ sim }, x, _y, z) => sim.map.tileAt(x, z)),
  GetTileCoordsAtPoint: tileCoordinates,
  GetTileXYAtPoint: tileCoordinates,
  GetTileCenterPoint: simulated("nnN", ({ sim: { map } }, x, y, z) =>
    z === undefined ? tileCentre(map, Math.trunc(x), Math.trunc(y)) : tileCentre(map, map.column(x), map.row(z)),
  ),
  IsVisualGroundAtPoint: simulated("nnn", ({ sim }, x, _y, z) => sim.map.overhangs(x, z, sim.tileGroups.land)),
  IsNotValidGroundAtPoint: simulated(
    "nnn",
    ({ sim }, x, _y, z) => !sim.map.overhangs(x, z, sim.tileGroups.invalid, true),
  ),
  CalcPercentOceanTilesAtPoint: simulated("nnnn", ({ sim }, x, _y, z, radius) =>
    shareOfTiles(sim.map, x, z, radius, sim.tileGroups.ocean),
  ),
  CalcPercentLandTilesAtPoint: simulated("nnnn", ({ sim }, x, _y, z, radius) =>
    shareOfTiles(sim.map, x, z, radius, sim.tileGroups.land),
  ),
  CalcTotalSeeableTiles: simulated("", ({ sim: { map, tileGroups } }) =>
    Math.round((1 - shareOfTiles(map, 0, 0, map.span, tileGroups.invalid)) * map.width * map.height),
  ),
  GetEntitiesOnTileAtPoint: simulated("nnn", ({ sim }, x, _y, z) => entitiesOnTile(sim, x, z)),
  AddTileCollisionSet: simulated("nnbnb", ({ sim }, collisionGroup, handle, inverted) =>
    sim.physics.shores.add({ collisionGroup, tiles: checkTileGroup(sim, handle, 3), inverted }),
  ),

  GetNodeIdAtPoint: simulated("nnn", ({ sim: { map } }, x, _y, z) => map.nodeId(map.column(x), map.row(z))),
  GetTileNodeId: simulated("nn", ({ sim }, column, row) => sim.map.nodeId(Math.trunc(column), Math.trunc(row))),
  SetTileNodeId: simulated("nnn", ({ sim }, column, row, id) =>
    sim.map.setNodeId(Math.trunc(column), Math.trunc(row), id),
  ),
  RepopulateNodeIdTileMap: simulated("nnnt", ({ sim }, id, _x, _z, corners) =>
    markNode(sim.map, id, readPolygon(corners, 5)),
  ),
  GetRandomPointsForSite: simulated("nntn", ({ sim }, _x, _z, corners, count) =>
    randomPointsIn(sim, readPolygon(corners, 4), count),
  ),

  GetStringEncode: simulated("", ({ sim }) => sim.map.tiles.encode()),
  SetFromString: loads("tiles"),
  SetFromStringLegacy: loadsLegacyTiles,
  GetNodeIdTileMapStringEncode: simulated("", ({ sim }) => sim.map.nodeIds.encode()),
  SetNodeIdTileMapFromString: loads("nodeIds"),
  GetDataStringEncode: recalls("tile data", ""),
  SetMapDataFromString: keeps("tile data"),
  GetNavStringEncode: recalls("navigation", ""),
  SetNavFromString: keeps("navigation"),
  ...unsupported("GenerateBlendedMap GetIslandAtPoint IsVisualGroundAtPointDebug TileVisited VisitTile"),

  ...unrecorded({
    AddFalloffTexture: "*",
    AddRenderLayer: "n",
    AlwaysDrawWaves: "b",
    DoOceanRender: "b",
    Finalize: "",
    RebuildLayer: "nnn",
    ResetVisited: "",
    RetrofitNavGrid: "",
    SetClearColor: "nnnn",
    SetImpassableType: "n",
    SetInstantPhysicsRebuild: "b",
    SetMinimapOceanEdgeColor0: "nnn",
    SetMinimapOceanEdgeColor1: "nnn",
    SetMinimapOceanEdgeFadeParams: "nnn",
    SetMinimapOceanEdgeNoiseParams: "n",
    SetMinimapOceanEdgeParams0: "nn",
    SetMinimapOceanEdgeParams1: "nn",
    SetMinimapOceanEdgeShadowColor: "nnn",
    SetMinimapOceanEdgeShadowParams: "nnnn",
    SetMinimapOceanMaskBlurParameters: "nn",
    SetMinimapOceanTextureBlurParameters: "nnNN",
    SetNavSize: "nn",
    SetOceanEnabled: "b",
    SetOceanNoiseParameters0: "nnnn",
    SetOceanNoiseParameters1: "nnnn",
    SetOceanNoiseParameters2: "nnnn",
    SetOceanTextureBlendAmount: "n",
    SetOceanTextureBlurParameters: "nn",
    SetOverlayColor0: "nnnn",
    SetOverlayColor1: "nnnn",
    SetOverlayColor2: "nnnn",
    SetOverlayLerp: "n",
    SetOverlayTexture: "s",
    SetPhysicsWallDistance: "n",
    SetTransparentOcean: "b",
    SetUndergroundFadeHeight: "n",
    SetUndergroundRenderLayer: "n",
    SetWaterfallFadeParameters: "nnnn",
    SetWaterfallNoiseParameters0: "nnnn",
    SetWaterfallNoiseParameters1: "nnnn",
  }),
});

/** Creep is at its full size at once, and follows from the entities, so there is none to save. */
export const GROUND_CREEP = definePlainPart("GroundCreep", {
  OnCreep: simulated("nnn", ({ sim }, x, _y, z) => sim.creep.covers(x, z)),
  GetTriggeredCreepSpawners: simulated("nnn", ({ sim }, x, _y, z) => {
    const spreaders = sim.creep.spreadersAt(x, z);
    return instanceList(sim, spreaders.length, (index) => spreaders[index].guid);
  }),
  GetAsString: answers(""),
  ...unrecorded({
    AddRenderLayer: "n",
    FastForward: "",
    SetFromString: "s",
    SetMaxRadius: "n",
    SetUpdateInterval: "n",
  }),
  ...unsupported("TriggerCreepSpawners"),
});

export const GROUND_CREEP_ENTITY = definePlainPart("GroundCreepEntity", {
  SetRadius: simulated("n", ({ sim, entity }, radius) => sim.creep.setRadius(entity, radius)),
});
