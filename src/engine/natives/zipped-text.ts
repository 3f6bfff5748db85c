import { Buffer } from "node:buffer";
import { deflateSync, inflateSync } from "node:zlib";

/** Four 32-bit numbers: the version, this size, and the sizes before and after packing. */
const HEADER_BYTES = 16;
const MAX_UNPACKED_BYTES = 256 * 1024 * 1024;

export function zipAndEncode(text: string): string {
  const packed = deflateSync(Buffer.from(text, "latin1"));
  const header = Buffer.alloc(HEADER_BYTES);
  for (const [index, field] of [1, HEADER_BYTES, text.length, packed.length].entries()) {
    header.writeUInt32LE(field, 4 * index);
  }
  return Buffer.concat([header, packed]).toString("base64");
}

/** Undefined for text that `zipAndEncode` did not make. */
export function decodeAndUnzip(text: string): string | undefined {
  const packed = Buffer.from(text, "base64").subarray(HEADER_BYTES);
  try {
    return inflateSync(packed, { maxOutputLength: MAX_UNPACKED_BYTES }).toString("latin1");
  } catch {
    return undefined;
  }
}
