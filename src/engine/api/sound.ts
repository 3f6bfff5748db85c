import { Part } from "../entities/part.ts";
import { definePart } from "../surface/engine-class.ts";
import { presents, recorded, reports, unrecorded } from "../surface/method.ts";

/** A sound that was given a name plays until it is killed. */
class SoundEmitter extends Part {
  playing: Set<number> | undefined = undefined;
}

export const SOUND_EMITTER = definePart("SoundEmitter", (entity) => new SoundEmitter(entity), {
  PlaySound: presents("sHN", (emitter: SoundEmitter, _event, name) => {
    if (name === undefined) return;
    emitter.playing ??= new Set();
    emitter.playing.add(emitter.sim.ids.of(name));
  }),
  PlayingSound: reports("h", ({ playing, sim }: SoundEmitter, name) => playing?.has(sim.ids.of(name)) ?? false),
  KillSound: presents("h", ({ playing, sim }: SoundEmitter, name) => {
    playing?.delete(sim.ids.of(name));
  }),
  KillAllSounds: presents("", ({ playing }: SoundEmitter) => playing?.clear()),
  GetEntity: reports("", ({ sim, guid }: SoundEmitter) => sim.scripts.instance(guid)?.get("entity")),
  ...recorded({ OverrideVolumeMultiplier: "n", PlaySoundWithParams: "sTN", SetMute: "b" }),
  ...unrecorded({ SetParameter: "hsn", SetVolume: "hn" }),
});
