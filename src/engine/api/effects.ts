import { definePlainPart } from "../surface/engine-class.ts";
import { answers, recorded, unrecorded } from "../surface/method.ts";

const DYNAMIC_SHADOW = definePlainPart("DynamicShadow", recorded({ Enable: "b", SetSize: "nn" }));

const STATIC_SHADOW = definePlainPart("StaticShadow", recorded({ SetSize: "nn" }));

const LABEL = definePlainPart(
  "Label",
  recorded({
    Enable: "b",
    SetColour: "nnn",
    SetFont: "s",
    SetFontSize: "n",
    SetText: "s",
    SetUIOffset: "nnn",
    SetWorldOffset: "nnn",
  }),
);

const IMAGE = definePlainPart(
  "Image",
  recorded({
    Enable: "b",
    SetAlphaRange: "nn",
    SetBlendMode: "n",
    SetEffect: "s",
    SetSize: "nn",
    SetTexture: "sh",
    SetTint: "nnnn",
    SetUIOffset: "nnn",
    SetWorldOffset: "nnn",
  }),
);

const EMITTER_SETTINGS = {
  ClearAllParticles: "",
  EnableBloomPass: "b",
  EnableDepthTest: "b",
  FastForward: "n",
  SetAcceleration: "nnn",
  SetBlendMode: "n",
  SetColourEnvelope: "s",
  SetDragCoefficient: "n",
  SetLayer: "n",
  SetMaxLifetime: "n",
  SetMaxNumParticles: "n",
  SetRadius: "n",
  SetRenderResources: "ss",
  SetRotationStatus: "b",
  SetScaleEnvelope: "s",
  SetSortOrder: "n",
  SetSpawnVectors: "nnnnnn",
  SetUVFrameSize: "nn",
};

const VFX_SETTINGS = {
  ...EMITTER_SETTINGS,
  EnableDepthWrite: "b",
  SetAngularAcceleration: "n",
  SetAngularDragCoefficient: "n",
  SetFollowEmitter: "b",
  SetGroundPhysics: "b",
  SetIsTrailEmitter: "b",
  SetKillOnEntityDeath: "b",
  SetRotateOnVelocity: "b",
  SetSortOffset: "n",
  SetWorldSpaceEmitter: "b",
};

const PARTICLES = {
  AddParticle: "nnnnnnn",
  AddParticleUV: "nnnnnnnnn",
  AddRotatingParticle: "nnnnnnnnn",
  AddRotatingParticleUV: "nnnnnnnnnnn",
};

/** A VFXEffect holds several emitters, and takes the number of one before the other arguments. */
function byEmitter(signatures: Record<string, string>): Record<string, string> {
  return Object.fromEntries(Object.entries(signatures).map(([name, signature]) => [name, `n${signature}`]));
}

const VFX_EFFECT = definePlainPart("VFXEffect", {
  ...recorded({ InitEmitters: "n", ...byEmitter(VFX_SETTINGS) }),
  ...unrecorded(byEmitter(PARTICLES)),
  GetNumLiveParticles: answers(0, "n"),
});

const PARTICLE_EMITTER = definePlainPart("ParticleEmitter", {
  ...recorded(EMITTER_SETTINGS),
  ...unrecorded(PARTICLES),
  GetNumLiveParticles: answers(0),
});

const DEBUG_RENDER = definePlainPart(
  "DebugRender",
  unrecorded({
    Box: "*",
    Circle: "*",
    Flush: "",
    Line: "*",
    Poly: "*",
    SetRenderLoop: "b",
    SetZ: "n",
    String: "*",
    Triangle: "*",
  }),
);

export const EFFECT_PARTS = [DYNAMIC_SHADOW, STATIC_SHADOW, LABEL, IMAGE, VFX_EFFECT, PARTICLE_EMITTER, DEBUG_RENDER];
