import { NONE, type Value } from "../../vm/index.ts";
import { Animator } from "../animation/animator.ts";
import type { Entity } from "../entities/entity.ts";
import { facingOf } from "../entities/facing.ts";
import type { Name } from "../hash.ts";
import { definePart } from "../surface/engine-class.ts";
import {
  answers,
  type Methods,
  observed,
  presents,
  recall,
  recalls,
  recallsEach,
  recorded,
  remember,
  remembers,
  remembersEach,
  reports,
  simulated,
} from "../surface/method.ts";
import { TICK_TIME, TICKS_PER_SECOND } from "../time.ts";

const LAYER_WORLD = 3;

function attachAnimator(entity: Entity): Animator {
  entity.animator = new Animator(entity);
  return entity.animator;
}

function framesIn(animator: Animator, ticks: number): number {
  return Math.floor((ticks * animator.frameRate) / TICKS_PER_SECOND + 1e-6);
}

function hashOf(animator: Animator, name: Name): number {
  return animator.sim.ids.of(name) >>> 0;
}

function overrideKey(animator: Animator, symbol: Name): string {
  return `override ${hashOf(animator, symbol)}`;
}

function overrideSymbol(animator: Animator, symbol: Name, build: Name, source: Name): void {
  remember(animator, overrideKey(animator, symbol), [hashOf(animator, build), hashOf(animator, source)]);
}

function noteOverride(animator: Animator, build: Name): void {
  animator.sim.animationClock.art.note(animator, "override", build, false);
}

const CLOCK: Methods<Animator> = {
  SetBank: observed("h", (animator, bank) => animator.setBank(bank)),
  GetBankHash: simulated("", (animator) => animator.bankId >>> 0),
  GetCurrentBankName: simulated("", (animator) => (typeof animator.bank === "string" ? animator.bank : "")),
  PlayAnimation: observed("hb", (animator, name, loops) => animator.play(name, loops)),
  PushAnimation: observed("hB", (animator, name, loops) => animator.push(name, loops ?? true)),
  SetBankAndPlayAnimation: observed("hhb", (animator, bank, name, loops) => {
    animator.setBank(bank);
    animator.play(name, loops);
  }),
  SetPercent: observed("hn", (animator, name, share) => animator.pose(name, share)),
  AnimDone: simulated("", (animator) => animator.done),
  IsCurrentAnimation: simulated(
    "h",
    (animator, name) => animator.animation !== undefined && animator.animationId === animator.sim.ids.of(name),
  ),
  GetCurrentAnimationHash: simulated("", (animator) => animator.animationId >>> 0),
  GetHistoryData: simulated("", ({ bank, animation }) => (animation === undefined ? NONE : [bank, animation])),
  GetCurrentAnimationLength: simulated("", (animator) => animator.length / TICKS_PER_SECOND),
  GetCurrentAnimationNumFrames: simulated("", (animator) => framesIn(animator, animator.length)),
  GetCurrentAnimationTime: simulated("", (animator) => animator.time * TICK_TIME),
  GetCurrentAnimationFrame: simulated("", (animator) =>
    Math.min(framesIn(animator, animator.time), framesIn(animator, animator.length) - 1),
  ),
  SetTime: simulated("n", (animator, seconds) => animator.seek(seconds * TICKS_PER_SECOND)),
  SetFrame: simulated("n", (animator, frame) => animator.seek((frame * TICKS_PER_SECOND) / animator.frameRate)),
  FastForward: simulated("n", (animator, seconds) => animator.seek(animator.time + seconds * TICKS_PER_SECOND)),
  SetDeltaTimeMultiplier: simulated("n", (animator, speed) => animator.setSpeed(speed)),
  Pause: simulated("", (animator) => animator.setPaused(true)),
  Resume: simulated("", (animator) => animator.setPaused(false)),
};

const ART: Methods<Animator> = {
  SetBuild: presents("h", (animator, build) => {
    animator.sim.animationClock.art.note(animator, "build", build);
    animator.build = build;
    animator.skin = "";
  }),
  SetSkin: presents("hH", (animator, skin) => {
    animator.build = skin;
    animator.skin = skin;
  }),
  GetBuild: reports("", (animator) => animator.build),
  GetSkinBuild: reports("", (animator) => animator.skin),
  IsSkinBuild: reports(
    "h",
    (animator, build) => animator.skin !== "" && hashOf(animator, animator.skin) === hashOf(animator, build),
  ),
  AddOverrideBuild: presents("h", noteOverride),
  OverrideSymbol: presents("hhh", (animator, symbol, build, source) => {
    noteOverride(animator, build);
    overrideSymbol(animator, symbol, build, source);
  }),
  OverrideSkinSymbol: presents("hhh", overrideSymbol),
  OverrideItemSkinSymbol: presents("hhhnH", overrideSymbol),
  ClearOverrideSymbol: presents("h", (animator, symbol) => {
    animator.settings?.delete(overrideKey(animator, symbol));
  }),
  ClearAllOverrideSymbols: presents("", ({ settings }) => {
    for (const key of settings?.keys() ?? []) if (key.startsWith("override ")) settings?.delete(key);
  }),
  GetSymbolOverride: reports("h", (animator, symbol) => [...recall(animator, overrideKey(animator, symbol))]),
  IsSymbolOverridden: reports("h", (animator, symbol) => recall(animator, overrideKey(animator, symbol)).length > 0),
  CompareSymbolBuilds: reports("hh", (animator, first, second) => {
    const buildOf = (symbol: Name): Value => recall(animator, overrideKey(animator, symbol))[0];
    return buildOf(first) === buildOf(second);
  }),
  GetCurrentFacing: reports("", ({ entity }) => facingOf(entity)),
  GetSymbolPosition: reports("hNNN", ({ entity }) => [entity.worldX, entity.worldY, entity.worldZ, true]),
  GetVisualBB: answers([-0.5, 0, 0.5, 1]),
  BuildHasSymbol: answers(true, "h"),

  SetMultColour: remembers("mult colour", "nnnN"),
  GetMultColour: recalls("mult colour", 1, 1, 1, 1),
  SetAddColour: remembers("add colour", "nnnN"),
  GetAddColour: recalls("add colour", 0, 0, 0, 0),
  SetSymbolMultColour: remembersEach("mult colour", "hnnnn"),
  GetSymbolMultColour: recallsEach("mult colour", 1, 1, 1, 1),
  SetSymbolAddColour: remembersEach("add colour", "hnnnn"),
  GetSymbolAddColour: recallsEach("add colour", 0, 0, 0, 0),
  SetLayer: remembers("layer", "n"),
  GetLayer: recalls("layer", LAYER_WORLD),
  SetSortOrder: remembers("sort order", "n"),
  GetSortOrder: recalls("sort order", 0),
  SetInheritsSortKey: remembers("inherits sort key", "b"),
  GetInheritsSortKey: recalls("inherits sort key", true),
  SetHue: remembers("hue", "n"),
  GetHue: recalls("hue", 0),
  SetSaturation: remembers("saturation", "n"),
  GetSaturation: recalls("saturation", 1),
  SetBrightness: remembers("brightness", "n"),
  GetBrightness: recalls("brightness", 1),
  SetSymbolHue: remembersEach("hue", "hn"),
  SetSymbolSaturation: remembersEach("saturation", "hn"),
  SetSymbolBrightness: remembersEach("brightness", "hn"),
  GetSymbolHSB: reports("h", (animator, symbol) => [
    recall(animator, `hue ${symbol}`)[0] ?? 0,
    recall(animator, `saturation ${symbol}`)[0] ?? 1,
    recall(animator, `brightness ${symbol}`)[0] ?? 1,
  ]),

  ...recorded({
    AnimateWhilePaused: "b",
    AssignItemSkins: "s*",
    ClearBloomEffectHandle: "",
    ClearDefaultEffectHandle: "",
    ClearOverrideBuild: "h",
    ClearSymbolBloom: "h",
    ClearSymbolExchanges: "",
    Hide: "h",
    HideSymbol: "h",
    MakeFacingDirty: "",
    OverrideBrightness: "n",
    OverrideHue: "n",
    OverrideMultColour: "NNNN",
    OverrideSaturation: "n",
    OverrideShade: "n",
    SetBloomEffectHandle: "s",
    SetClientSideBuildOverrideFlag: "hb",
    SetClientsideBuildOverride: "hhh",
    SetDefaultEffectHandle: "s",
    SetDepthBias: "n",
    SetDepthTestEnabled: "b",
    SetDepthWriteEnabled: "b",
    SetErosionParallax: "b",
    SetErosionParams: "nnn",
    SetFinalOffset: "n",
    SetFloatParams: "nnn",
    SetForceSinglePass: "b",
    SetHatOffset: "nn",
    SetHaunted: "b",
    SetHighlightColour: "NNNN",
    SetLightOverride: "n",
    SetManualBB: "nnnn",
    SetMultiSymbolExchange: "hh",
    SetOceanBlendParams: "n",
    SetOrientation: "n",
    SetRayTestOnBB: "b",
    SetScale: "nn",
    SetSortWorldOffset: "nnn",
    SetSymbolBloom: "h",
    SetSymbolExchange: "hh",
    SetSymbolLightOverride: "hn",
    SetUILightParams: "nnnn",
    SetWorldSpaceAmbientLightPos: "nnn",
    Show: "h",
    ShowSymbol: "h",
    UseColourCube: "b",
    UseHeadHatExchange: "b",
    UsePointFiltering: "b",
  }),
};

export const ANIM_STATE = definePart("AnimState", attachAnimator, { ...CLOCK, ...ART });
