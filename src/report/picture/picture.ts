import { deflateSync, gzipSync } from "node:zlib";
import type { Colour } from "../ground-colours.ts";

const SIGNATURE = Buffer.from("\x89PNG\r\n\x1a\n", "latin1");
const BITS_A_CHANNEL = 8;
const TRUE_COLOUR = 2;

/** Pixels to draw on. What falls outside is dropped. */
export class Picture {
  /** As a PNG holds them: each row starts with a byte for its filter, which is none. */
  private readonly rows: Buffer;

  constructor(
    readonly width: number,
    readonly height: number,
  ) {
    this.rows = Buffer.alloc(height * (1 + 3 * width));
  }

  fill(left: number, top: number, width: number, height: number, colour: Colour, opacity = 1): void {
    const [right, bottom] = [
      Math.min(Math.round(left) + width, this.width),
      Math.min(Math.round(top) + height, this.height),
    ];
    for (let y = Math.max(Math.round(top), 0); y < bottom; y++) {
      for (let x = Math.max(Math.round(left), 0); x < right; x++) {
        const at = y * (1 + 3 * this.width) + 1 + 3 * x;
        for (let i = 0; i < 3; i++) this.rows[at + i] += Math.round((colour[i] - this.rows[at + i]) * opacity);
      }
    }
  }

  toPng(): Buffer {
    const header = Buffer.from([
      ...bigEndian(this.width),
      ...bigEndian(this.height),
      BITS_A_CHANNEL,
      TRUE_COLOUR,
      0,
      0,
      0,
    ]);
    return Buffer.concat([
      SIGNATURE,
      chunk("IHDR", header),
      chunk("IDAT", deflateSync(this.rows)),
      chunk("IEND", Buffer.alloc(0)),
    ]);
  }
}

function chunk(type: string, data: Buffer): Buffer {
  const body = Buffer.concat([Buffer.from(type), data]);
  // Early releases of Node 20 have no zlib.crc32, but gzip ends with that sum and a length.
  const zipped = gzipSync(body, { level: 0 });
  return Buffer.concat([bigEndian(data.length), body, bigEndian(zipped.readUInt32LE(zipped.length - 8))]);
}

function bigEndian(value: number): Buffer {
  const bytes = Buffer.alloc(4);
  bytes.writeUInt32BE(value);
  return bytes;
}
