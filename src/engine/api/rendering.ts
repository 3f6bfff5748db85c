import type { Subject } from "../simulation.ts";
import { definePlainPart, defineService } from "../surface/engine-class.ts";
import { answers, type Method, recall, remember, reports, unrecorded } from "../surface/method.ts";

/** Makes a resource that is only drawn, and returns a new handle for it. */
function allocates(signature: string): Method<Subject> {
  return reports(signature, (self) => {
    const handle = Number(recall(self, "handles")[0] ?? 0) + 1;
    remember(self, "handles", [handle]);
    return handle;
  });
}

const POST_PROCESSOR = definePlainPart("PostProcessor", {
  AddPostProcessEffect: allocates("s"),
  AddSampler: allocates("*"),
  AddSamplerEffect: allocates("s*"),
  AddTextureSampler: allocates("s"),
  AddUniformVariable: allocates("sn"),
  EnablePostProcessEffect: answers(true, "Nb"),
  SetPostProcessEffectAfter: answers(true, "nn"),
  SetPostProcessEffectBefore: answers(true, "nn"),
  // A dedicated server builds no shaders, so the handles that it passes are nil.
  ...unrecorded({
    SetBasePostProcessEffect: "N",
    SetBloomSamplerParams: "*",
    SetColourCubeSamplerEffect: "N",
    SetEffectUniformVariables: "N*",
    SetSamplerEffectFilter: "N*",
    SetSamplerEffectState: "N*",
    SetTextureSampler: "Ns",
    SetTextureSamplerFilter: "N*",
    SetTextureSamplerState: "N*",
    SetUniformVariable: "NNNNN",
  }),
});

const MAP_LAYER_MANAGER = definePlainPart("MapLayerManager", {
  CreateRenderLayer: allocates("nsss"),
  ...unrecorded({
    ReleaseRenderLayer: "n",
    SetMinimapColor: "nnnnn",
    SetPrimaryColor: "nnnnn",
    SetSampleStyle: "n",
    SetSecondaryColor: "nnnnn",
    SetSecondaryColorDusk: "nnnnn",
  }),
});

/** The map has no roads. */
const ROAD_MANAGER = definePlainPart("RoadManager", {
  IsOnRoad: answers(false, "nnn"),
  ...unrecorded({
    AddControlPoint: "nn",
    AddSmoothedControlPoint: "nn",
    BeginRoad: "",
    GenerateQuadTree: "",
    GenerateVB: "*",
    SetStripEffect: "ns",
    SetStripTextures: "nsss",
    SetStripUVAnimStep: "nnn",
    SetStripWrapMode: "nnn",
  }),
});

const WAVES = {
  Init: "*",
  SetWaveEffect: "s",
  SetWaveMotion: "nnn",
  SetWaveParams: "nnN",
  SetWaveSize: "nn",
  SetWaveTexture: "s",
};

export const RENDERING_PARTS = [
  POST_PROCESSOR,
  MAP_LAYER_MANAGER,
  ROAD_MANAGER,
  definePlainPart("WaveComponent", unrecorded(WAVES)),
  definePlainPart("ShadowManager", unrecorded({ GenerateStaticShadows: "", SetTexture: "s" })),
  definePlainPart(
    "EnvelopeManager",
    unrecorded({ AddColourEnvelope: "st", AddFloatEnvelope: "st", AddVector2Envelope: "st" }),
  ),
  definePlainPart("FontManager", {}),
];

export const SHADE_RENDERER = defineService("ShadeRenderer", undefined, {
  CreateShadeType: allocates(""),
  SpawnShade: allocates("nnnnn"),
  ...unrecorded({
    Enable: "b",
    RemoveShade: "nn",
    SetShadeMaxRotation: "nn",
    SetShadeMaxTranslation: "nn",
    SetShadeRotationSpeed: "nn",
    SetShadeStrength: "nn",
    SetShadeTexture: "ns",
    SetShadeTranslationSpeed: "nn",
    Update: "n",
  }),
});
