import { createRequire } from "node:module";
import type AdmZip from "adm-zip";
import { hashText } from "../hash.ts";

export interface Clip {
  frames: number;
  frameRate: number;
}

/** The bank and the name are signed hashes. */
export interface NamedClip extends Clip {
  bank: number;
  name: number;
}

const VERSION = 4;
const HEADER_BYTES = 20;
const BOUNDS_BYTES = 16;
const EVENT_BYTES = 4;
const ELEMENT_BYTES = 40;
const MAX_UNPACKED_BYTES = 256 * 1024 * 1024;

let Zip: typeof AdmZip | undefined;

/** The animations in one `anim/*.zip`; none if it holds only a build. Throws if it is damaged. */
export function readAnimZip(zip: Uint8Array): NamedClip[] {
  // Required here so that runs without a zip do not pay for loading it.
  Zip ??= createRequire(import.meta.url)("adm-zip") as typeof AdmZip;
  const entry = new Zip(Buffer.from(zip.buffer, zip.byteOffset, zip.byteLength)).getEntry("anim.bin");
  return entry && entry.header.size <= MAX_UNPACKED_BYTES ? readAnimBin(entry.getData()) : [];
}

function readAnimBin(bytes: Uint8Array): NamedClip[] {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  let offset = 0;
  const take = (length: number): number => {
    if (offset + length > bytes.length) throw new Error("anim.bin is cut short");
    offset += length;
    return offset - length;
  };
  const integer = (): number => view.getUint32(take(4), true);
  const text = (length: number): string => {
    const start = take(length);
    return Array.from(bytes.subarray(start, start + length), (code) => String.fromCharCode(code)).join("");
  };

  if (text(4) !== "ANIM" || integer() !== VERSION) throw new Error(`anim.bin is not of version ${VERSION}`);
  take(HEADER_BYTES - offset);
  const clips: NamedClip[] = [];
  for (let remaining = integer(); remaining > 0; remaining--) {
    const name = hashText(text(integer())) | 0;
    take(1); // The directions that it faces.
    const bank = integer() | 0;
    const frameRate = view.getFloat32(take(4), true);
    const frames = integer();
    for (let frame = 0; frame < frames; frame++) {
      take(BOUNDS_BYTES);
      take(integer() * EVENT_BYTES);
      take(integer() * ELEMENT_BYTES);
    }
    if (frameRate > 0 && frames > 0) clips.push({ bank, name, frames, frameRate });
  }
  return clips;
}
