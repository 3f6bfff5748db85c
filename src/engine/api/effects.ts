import { definePlainPart } from "../surface/engine-class.ts";
import { answers, recalls, recorded, remembers, unrecorded } from "../surface/method.ts";

const DYNAMIC_SHADOW = definePlainPart("DynamicShadow", recorded({ Enable: "b", SetSize: "nn" }));

const LABEL = definePlainPart("Label", {
  SetText: remembers("text", "s"),
  GetText: recalls("text", ""),
  ...recorded({
    Enable: "b",
    SetColour: "nnn",
    SetFont: "s",
    SetFontSize: "n",
    SetUIOffset: "nnn",
    SetWorldOffset: "nnn",
  }),
});

const IMAGE = definePlainPart(
  "Image",
  recorded({
    Enable: "b",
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
  EnableDepthWrite: "b",
  FastForward: "n",
  SetAcceleration: "nnn",
  SetAngularDragCoefficient: "n",
  SetBlendMode: "n",
  SetColourEnvelope: "s",
  SetDragCoefficient: "n",
  SetFollowEmitter: "b",
  SetGroundPhysics: "b",
  SetIsTrailEmitter: "b",
  SetKillOnEntityDeath: "b",
  SetLayer: "n",
  SetMaxLifetime: "n",
  SetMaxNumParticles: "n",
  SetRadius: "n",
  SetRenderResources: "ss",
  SetRotateOnVelocity: "b",
  SetRotationStatus: "b",
  SetScaleEnvelope: "s",
  SetSortOffset: "n",
  SetSortOrder: "n",
  SetSpawnVectors: "nnnnnn",
  SetUVFrameSize: "nn",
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
  ...recorded({ InitEmitters: "n", ...byEmitter(EMITTER_SETTINGS) }),
  ...unrecorded(byEmitter(PARTICLES)),
  GetNumLiveParticles: answers(0, "n"),
});

const PARTICLE_EMITTER = definePlainPart("ParticleEmitter", {
  ...recorded(EMITTER_SETTINGS),
  ...unrecorded(PARTICLES),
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

export const EFFECT_PARTS = [DYNAMIC_SHADOW, LABEL, IMAGE, VFX_EFFECT, PARTICLE_EMITTER, DEBUG_RENDER];
