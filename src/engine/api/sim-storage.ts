import type { LuaFunction } from "../../vm/index.ts";
import { decodeAndUnzip, zipAndEncode } from "../natives/zipped-text.ts";
import type { Simulation } from "../simulation.ts";
import type { Service } from "../surface/engine-class.ts";
import { type Methods, recall, remember, simulated } from "../surface/method.ts";

export function readStored(sim: Simulation, file: string, done: LuaFunction): void {
  const data = sim.storage.get(file);
  sim.vm.call(done, data !== undefined, data ?? "");
}

function writeStored(sim: Simulation, file: string, data: string, done: LuaFunction | undefined): void {
  sim.storage.set(file, data);
  sim.scripts.invoke(done, true);
}

/** Callbacks run before the call returns. A world has one cluster slot and one shard, so their names are ignored. */
/** The buffer of the scripts' serialiser. */
export const SAVE_STRING_METHODS: Methods<Service> = {
  InitSaveString: simulated("", ({ sim }) => {
    sim.saveString = [];
  }),
  AppendSaveString: simulated("s", ({ sim }, text) => {
    if (text !== "") sim.saveString.push(text);
  }),
  RemoveLastCommaSaveString: simulated("", ({ sim: { saveString } }) => {
    if (saveString.at(-1)?.endsWith(",")) saveString.push((saveString.pop() as string).slice(0, -1));
  }),
  GetSaveString: simulated("", ({ sim }) => sim.saveString.join("")),
};

export const STORAGE_METHODS: Methods<Service> = {
  GetPersistentString: simulated("sf", ({ sim }, file, done) => readStored(sim, file, done)),
  SetPersistentString: simulated("ssbF", ({ sim }, file, data, _encode, done) => writeStored(sim, file, data, done)),
  GetPersistentStringInClusterSlot: simulated("nssf", ({ sim }, _slot, _shard, file, done) =>
    readStored(sim, file, done),
  ),
  SetPersistentStringInClusterSlot: simulated("nsssbF", ({ sim }, _slot, _shard, file, data, _encode, done) =>
    writeStored(sim, file, data, done),
  ),
  CheckPersistentStringExists: simulated("sf", ({ sim }, file, done) => {
    sim.vm.call(done, sim.storage.has(file));
  }),
  ErasePersistentString: simulated("sF", ({ sim }, file, done) => {
    sim.scripts.invoke(done, sim.storage.delete(file));
  }),
  GetSetting: simulated("ss", (self, section, key) => recall(self, `setting ${section}.${key}`)[0]),
  SetSetting: simulated("sss", (self, section, key, value) => remember(self, `setting ${section}.${key}`, [value])),
  ...SAVE_STRING_METHODS,
  ZipAndEncodeString: simulated("s", (_, text) => zipAndEncode(text)),
  DecodeAndUnzipString: simulated("s", (_, text) => decodeAndUnzip(text) ?? ""),
};
