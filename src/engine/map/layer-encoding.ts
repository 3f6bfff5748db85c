import { Buffer } from "node:buffer";

/** A marker and the format's version, 1. Little-endian 16-bit values follow, and the whole is in base 64. */
const HEADER = "VRSN\0\x01\0\0\0";

export function encodeLayer(values: Uint16Array): string {
  const bytes = Buffer.alloc(HEADER.length + 2 * values.length);
  bytes.write(HEADER, "latin1");
  for (let index = 0; index < values.length; index++) bytes.writeUInt16LE(values[index], HEADER.length + 2 * index);
  return bytes.toString("base64");
}

export function decodeLayer(text: string): Uint16Array | undefined {
  const bytes = Buffer.from(text, "base64");
  if (bytes.toString("latin1", 0, HEADER.length) !== HEADER) return undefined;
  const values = new Uint16Array((bytes.length - HEADER.length) >> 1);
  for (let index = 0; index < values.length; index++) values[index] = bytes.readUInt16LE(HEADER.length + 2 * index);
  return values;
}
