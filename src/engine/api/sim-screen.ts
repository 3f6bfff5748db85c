import type { Service } from "../surface/engine-class.ts";
import {
  answers,
  fixed,
  type Methods,
  recalls,
  recallsEach,
  recorded,
  remembers,
  remembersEach,
  reports,
  simulated,
  unrecorded,
} from "../surface/method.ts";
import { instanceList } from "./lua-values.ts";

export const SCREEN_WIDTH = 1280;
export const SCREEN_HEIGHT = 720;
/** The screen looks straight down on the origin. A power of two, so that a point comes back from it unchanged. */
const PIXELS_PER_UNIT = 16;

function toScreen(x: number, z: number): [number, number] {
  return [SCREEN_WIDTH / 2 + x * PIXELS_PER_UNIT, SCREEN_HEIGHT / 2 + z * PIXELS_PER_UNIT];
}

const isKeyDown = simulated("n", ({ sim }: Service, key) => sim.input.keys.has(key));

/** What TheSim knows of the screen, the speakers and the player's hands. */
export const SCREEN_METHODS: Methods<Service> = {
  GetScreenPos: reports("nnn", (_, x, _y, z) => toScreen(x, z)),
  ProjectScreenPos: reports("nn", (_, x, y) => [
    (x - SCREEN_WIDTH / 2) / PIXELS_PER_UNIT,
    0,
    (y - SCREEN_HEIGHT / 2) / PIXELS_PER_UNIT,
  ]),
  GetPosition: simulated("", ({ sim }) => toScreen(sim.input.pointerX, sim.input.pointerZ)),
  GetEntitiesAtScreenPoint: simulated("nn", ({ sim }) => instanceList(sim, 1, () => sim.input.pointerGuid ?? 0)),
  GetEntityAtScreenPoint: simulated("nn", ({ sim }) => sim.scripts.instance(sim.input.pointerGuid ?? 0)),
  GetDigitalControl: simulated("n", ({ sim }, control) => (sim.input.controls.get(control) ?? 0) !== 0),
  GetAnalogControl: simulated("n", ({ sim }, control) => sim.input.controls.get(control) ?? 0),
  IsKeyDown: isKeyDown,
  GetMouseButtonState: isKeyDown,

  SetSoundVolume: { ...remembersEach("volume", "sn"), recorded: false },
  GetSoundVolume: recallsEach("volume", 1),
  SetNetbookMode: remembers("netbook", "b"),
  IsNetbookMode: recalls("netbook", false),
  SetDebugRenderEnabled: remembers("debug render", "b"),
  GetDebugRenderEnabled: recalls("debug render", false),
  SetDebugPhysicsRenderEnabled: remembers("debug physics", "b"),
  GetDebugPhysicsRenderEnabled: recalls("debug physics", false),
  ...fixed({
    GetClipboardData: "",
    GetFPS: 30,
    GetIsSplitScreen: false,
    GetScreenSize: [SCREEN_WIDTH, SCREEN_HEIGHT],
    GetViewportSize: [SCREEN_WIDTH, SCREEN_HEIGHT],
    GetWindowSize: [SCREEN_WIDTH, SCREEN_HEIGHT],
    HasWindowFocus: true,
    ShouldPlayIntroMovie: false,
  }),
  HasMOTDImage: answers(false, "s"),
  ...recorded({
    ClearAllDSP: "",
    ClearDSP: "s",
    HandleAllSnowSymbols: "b",
    HideAnimOnEntitiesWithTag: "hh",
    RemapSoundEvent: "sS",
    ReskinEntity: "n*",
    SetHighPassFilter: "sn",
    SetLowPassFilter: "sn",
    SetReverbPreset: "s",
    ShowAnimOnEntitiesWithTag: "hh",
    StopAllSounds: "",
    TurnOffReverb: "",
  }),
  ...unrecorded({
    AddTextureToStreamingGroup: "ns",
    AdjustFontAdvance: "sn",
    ClearInput: "",
    LoadFont: "ss",
    PrintLoadedTextureInfo: "",
    PrintTextureInfo: "s",
    RenderOneFrame: "",
    SetActiveAreaCenterpoint: "nnn",
    SetCameraDir: "nnn",
    SetCameraFOV: "n",
    SetCameraPos: "nnn",
    SetCameraUp: "nnn",
    SetDebugCameraRotation: "n",
    SetDebugCameraTarget: "nnn",
    SetErosionTexture: "s",
    SetHoloTexture: "s",
    SetListener: "nnnnnnnnn",
    SetRenderPassDefaultEffect: "ns",
    SetUIRoot: "E",
    SetVisualAmbientColour: "nnn",
    SetupFontFallbacks: "sT",
    ToggleDataProfiler: "",
    ToggleDebugCamera: "",
    ToggleDebugTexture: "",
    ToggleFrameProfiler: "",
    TogglePerfGraph: "",
    UnloadFont: "s",
    UpdateDebugTexture: "*",
    UpdateDeviceCaps: "*",
    UpdateRenderExtents: "n",
  }),
};
