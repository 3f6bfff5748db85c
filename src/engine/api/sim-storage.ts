import { Buffer } from "node:buffer";
import { deflateSync, inflateSync } from "node:zlib";
import { fromBytes, type LuaFunction, toBytes } from "../../vm/index.ts";
import type { Simulation } from "../simulation.ts";
import type { Service } from "../surface/engine-class.ts";
import { type Methods, recall, remember, simulated } from "../surface/method.ts";

/** Four 32-bit numbers: the version, this size, and the sizes before and after packing. */
const HEADER_BYTES = 16;
const MAX_UNPACKED_BYTES = 256 * 1024 * 1024;

export function readStored(sim: Simulation, file: string, done: LuaFunction): void {
  const data = sim.storage.get(file);
  sim.vm.call(done, data !== undefined, data ?? "");
}

function writeStored(sim: Simulation, file: string, data: string, done: LuaFunction | undefined): void {
  sim.storage.set(file, data);
  sim.scripts.invoke(done, true);
}

function zipAndEncode(text: string): string {
  const packed = deflateSync(toBytes(text));
  const header = Buffer.alloc(HEADER_BYTES);
  for (const [index, field] of [1, HEADER_BYTES, text.length, packed.length].entries())
    header.writeUInt32LE(field, 4 * index);
  return Buffer.concat([header, packed]).toString("base64");
}

/** Text that was not made by `zipAndEncode` gives the empty string. */
function decodeAndUnzip(text: string): string {
  const bytes = Buffer.from(text, "base64");
  if (bytes.length <= HEADER_BYTES || bytes.readUInt32LE(8) > MAX_UNPACKED_BYTES) return "";
  try {
    return fromBytes(inflateSync(bytes.subarray(HEADER_BYTES), { maxOutputLength: bytes.readUInt32LE(8) || 1 }));
  } catch {
    return "";
  }
}

/** Callbacks run before the call returns. There is one cluster slot and one shard, so their names are ignored. */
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
  ZipAndEncodeString: simulated("s", (_, text) => zipAndEncode(text)),
  DecodeAndUnzipString: simulated("s", (_, text) => decodeAndUnzip(text)),
};
