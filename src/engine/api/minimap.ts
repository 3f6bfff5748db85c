import { definePlainPart } from "../surface/engine-class.ts";
import {
  answers,
  fixed,
  presents,
  recall,
  recalls,
  recorded,
  remember,
  remembers,
  reports,
  unrecorded,
} from "../surface/method.ts";

const MINIMAP_ENTITY = definePlainPart("MiniMapEntity", {
  SetRestriction: remembers("restriction", "h"),
  EntityHasRestriction: reports("n", (part, guid) => {
    const [tag = ""] = recall(part, "restriction");
    const { entities, ids } = part.sim;
    return tag === "" || (entities.byGuid.get(guid)?.tags.has(ids.of(tag as string)) ?? false);
  }),
  ...recorded({
    CopyIcon: "a",
    SetCanUseCache: "b",
    SetDrawOverFogOfWar: "bb",
    SetEnabled: "b",
    SetIcon: "s",
    SetIsFogRevealer: "b",
    SetIsProxy: "b",
    SetPriority: "n",
  }),
});

const MINIMAP = definePlainPart("MiniMap", {
  ToggleVisibility: presents("", (part) => remember(part, "visible", [!recall(part, "visible")[0]])),
  IsVisible: recalls("visible", false),
  Zoom: presents("n", (part, by) => remember(part, "zoom", [Math.max(Number(recall(part, "zoom")[0] ?? 1) + by, 1)])),
  GetZoom: recalls("zoom", 1),
  MapPosToWorldPos: reports("nnn", (_, x, y, z) => [x, y, z]),
  WorldPosToMapPos: reports("nnn", (_, x, y, z) => [x, y, z]),
  GetTextureHandle: answers(0),
  ...recorded({
    ClearRevealedAreas: "",
    ContinuouslyClearRevealedAreas: "b",
    DrawForgottenFogOfWar: "b",
    EnableFogOfWar: "b",
    Offset: "nn",
    ResetOffset: "",
    ShowArea: "nnnn",
  }),
  ...unrecorded({ AddAtlas: "s", AddRenderLayer: "n", RebuildLayer: "nnn", SetEffects: "ss" }),
});

/** There is no fog of war: every player sees the whole map, and has nothing to record or to learn. */
const MAP_EXPLORER = definePlainPart("MapExplorer", {
  GetSeeableTileCount: reports("", ({ sim }) => sim.map.width * sim.map.height),
  IsTileSeeable: answers(true, "nn"),
  IsTileVisited: answers(true, "nn"),
  IsTileSeeableInRecordedMap: answers(true, "ann"),
  ...fixed({ LearnAllMaps: true, LearnRecordedMap: true, RecordAllMaps: "", RecordMap: "" }),
  ...recorded({ RevealArea: "nnn", RevealEntity: "e" }),
  ...unrecorded({ ActivateLocalMiniMap: "", DeactivateLocalMiniMap: "", EnableUpdate: "b" }),
});

export const MINIMAP_PARTS = [MINIMAP_ENTITY, MINIMAP, MAP_EXPLORER];
