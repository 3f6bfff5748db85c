const NON_ASCII = /[\u0080-\uffff]/;

/** Encodes text as UTF-8, in the form of a Lua string. */
export function fromText(text: string): string {
  return NON_ASCII.test(text) ? Buffer.from(text, "utf8").toString("latin1") : text;
}

/** Decodes a Lua string as UTF-8. */
export function toText(bytes: string): string {
  return NON_ASCII.test(bytes) ? Buffer.from(bytes, "latin1").toString("utf8") : bytes;
}

export function fromBytes(bytes: Uint8Array): string {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength).toString("latin1");
}

export function toBytes(bytes: string): Buffer {
  return Buffer.from(bytes, "latin1");
}

const BYTE_ORDER_MARK = "\xef\xbb\xbf";

export function withoutByteOrderMark(bytes: string): string {
  return bytes.startsWith(BYTE_ORDER_MARK) ? bytes.slice(BYTE_ORDER_MARK.length) : bytes;
}
