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

/** The names in one anim zip. */
export interface ArtFile {
  build?: string;
  /** By their signed hash. A zip need not say what a bank is called. */
  banks: Map<number, { name?: string; animations: string[] }>;
}

const VERSION = 4;
const HEADER_BYTES = 20;
const BUILD_HEADER_BYTES = 16;
const BOUNDS_BYTES = 16;
const EVENT_BYTES = 4;
const ELEMENT_BYTES = 40;
const MAX_UNPACKED_BYTES = 256 * 1024 * 1024;

let Zip: typeof AdmZip | undefined;

/** The animations in one `anim/*.zip`; none if it holds only a build. Throws if it is damaged. */
export function readAnimZip(zip: Uint8Array): NamedClip[] {
  const bytes = entryOf(zip, "anim.bin");
  const clips = bytes ? readAnimBin(bytes).clips : [];
  return clips.filter(({ frames, frameRate }) => frameRate > 0 && frames > 0);
}

/** Undefined if the zip is damaged. */
export function readArtFile(zip: Uint8Array): ArtFile | undefined {
  try {
    const [anim, build] = [entryOf(zip, "anim.bin"), entryOf(zip, "build.bin")];
    const file: ArtFile = { banks: new Map() };
    const { clips = [], names } = anim ? readAnimBin(anim) : {};
    for (const { bank, text } of clips) {
      if (!file.banks.has(bank)) file.banks.set(bank, { name: names?.get(bank), animations: [] });
      file.banks.get(bank)?.animations.push(text);
    }
    const start = BUILD_HEADER_BYTES + 4;
    if (build) file.build = build.toString("latin1", start, start + build.readUInt32LE(BUILD_HEADER_BYTES));
    return file;
  } catch {
    return undefined;
  }
}

function entryOf(zip: Uint8Array, name: string): Buffer | undefined {
  // Required here so that runs without a zip do not pay for loading it.
  Zip ??= createRequire(import.meta.url)("adm-zip") as typeof AdmZip;
  const entry = new Zip(Buffer.from(zip.buffer, zip.byteOffset, zip.byteLength)).getEntry(name);
  return entry && entry.header.size <= MAX_UNPACKED_BYTES ? entry.getData() : undefined;
}

function readAnimBin(bytes: Uint8Array): { clips: (NamedClip & { text: string })[]; names: Map<number, string> } {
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
  const clips = [];
  for (let remaining = integer(); remaining > 0; remaining--) {
    const name = text(integer());
    take(1); // The directions that it faces.
    const bank = integer() | 0;
    const frameRate = view.getFloat32(take(4), true);
    const frames = integer();
    for (let frame = 0; frame < frames; frame++) {
      take(BOUNDS_BYTES);
      take(integer() * EVENT_BYTES);
      take(integer() * ELEMENT_BYTES);
    }
    clips.push({ bank, name: hashText(name) | 0, text: name, frames, frameRate });
  }
  // The game's tools end the file with the text of each hash.
  const names = new Map<number, string>();
  for (let remaining = offset < bytes.length ? integer() : 0; remaining > 0 && offset < bytes.length; remaining--) {
    names.set(integer() | 0, text(integer()));
  }
  return { clips, names };
}
