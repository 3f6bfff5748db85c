import { readFileSync } from "node:fs";
import { UsageError, unreadable } from "../errors/usage-error.ts";

export type JsonObject = Record<string, unknown>;

export function isJsonObject(value: unknown): value is JsonObject {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** Reads a JSON object that people edit, and whose `version` must not be above `latest`. */
export function readVersionedJson(file: string, latest: number): JsonObject {
  const value = parse(decode(file), file);
  if (!isJsonObject(value)) throw new UsageError(`${file} must hold one object, as in { "version": ${latest} }.`);
  const { version = 1 } = value;
  if (typeof version !== "number" || !Number.isInteger(version) || version < 1) {
    throw new UsageError(`${file}: "version" is ${JSON.stringify(version)}. Write "version": ${latest}.`);
  }
  if (version > latest) {
    throw new UsageError(`${file} has version ${version}, and this dstlab reads up to ${latest}. Upgrade dstlab.`);
  }
  return value;
}

/** Windows PowerShell writes UTF-16, and Notepad may add a byte-order mark. */
function decode(file: string): string {
  let bytes: Buffer;
  try {
    bytes = readFileSync(file);
  } catch (error) {
    throw unreadable(file, error);
  }
  const isLittleEndian = (bytes[0] === 0xff && bytes[1] === 0xfe) || (bytes[0] > 0 && bytes[1] === 0);
  const isBigEndian = (bytes[0] === 0xfe && bytes[1] === 0xff) || (bytes[0] === 0 && bytes[1] > 0);
  try {
    const encoding = isLittleEndian ? "utf-16le" : isBigEndian ? "utf-16be" : "utf-8";
    const text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
    if (!text.includes("\0")) return text;
  } catch {
    // A code page cannot be told from its bytes.
  }
  throw new UsageError(`${file} is not saved as UTF-8. Save it again with that encoding.`);
}

function parse(text: string, file: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    const { message } = error as SyntaxError;
    const position = /at position (\d+)/.exec(message)?.[1];
    const line = position === undefined ? "" : `:${text.slice(0, Number(position)).split(/\r\n?|\n/).length}`;
    const fix = /escape/i.test(message)
      ? "Write a path with / or \\\\ between its folders."
      : "JSON has straight double quotes, no comments, and no comma before } or ].";
    const cause = text.trim() === "" ? "it is empty" : message.replace(/( in JSON)? at position.*|, ("|\.\.\.).*/s, "");
    throw new UsageError(`${file}${line} is not valid JSON (${cause}). ${fix}`);
  }
}
