import { type Dirent, readdirSync, readFileSync, statSync } from "node:fs";
import { decodeAndUnzip } from "../../engine/index.ts";
import { Table, type Value, withoutByteOrderMark } from "../../vm/index.ts";
import { UsageError, unreadable } from "../errors/usage-error.ts";
import { type FileLimits, tooLarge } from "../files/file-tree.ts";
import { DataError } from "./data-scanner.ts";

const HEADER = /^KLEI {5}1([ D])/;

/** A file's content, in Lua's bytes. */
export function readBytes(path: string, limits: FileLimits): string {
  try {
    const stats = statSync(path);
    if (!stats.isFile()) throw new UsageError(`${path} is not a file.`);
    if (stats.size > limits.fileBytes) throw new UsageError(tooLarge(path, stats.size, limits));
    return readFileSync(path, "latin1");
  } catch (error) {
    throw error instanceof UsageError ? error : unreadable(path, error);
  }
}

export function isPersistentString(bytes: string): boolean {
  return HEADER.test(bytes);
}

/** The text of a persistent string, plain or packed, or of a bare file. Throws a DataError. */
export function unwrap(file: string): string {
  const bytes = withoutByteOrderMark(file);
  const [header = "", form] = HEADER.exec(bytes) ?? [];
  const body = bytes.slice(header.length);
  const text = form === "D" ? decodeAndUnzip(body) : body;
  if (text === undefined) throw new DataError("its packed data is cut off or damaged");
  // An editor may have put a line break after the NUL that ends it.
  const end = /\0\s*$/.exec(text.slice(-4));
  return end ? text.slice(0, -end[0].length) : text;
}

/** A folder's entries in the order of their names, or none if it is not there. */
export function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true }).sort(
      (a, b) => Number(a.name > b.name) - Number(a.name < b.name),
    );
  } catch (error) {
    if (/^(ENOENT|ENOTDIR)$/.test((error as NodeJS.ErrnoException).code ?? "")) return [];
    throw unreadable(folder, error);
  }
}

/** The names of the numbered saves in a folder, newest first. */
export function snapshotsIn(folder: string): string[] {
  return entriesOf(folder)
    .flatMap(({ name }) => (/^\d{10}$/.test(name) ? name : []))
    .reverse();
}

/** Follows keys through nested tables, to nil where one is missing. */
export function dig(value: Value, ...keys: Value[]): Value {
  return keys.reduce((inner, key) => (inner instanceof Table ? inner.get(key) : undefined), value);
}

export function entriesIn(value: Value): [Value, Value][] {
  return value instanceof Table ? [...value.entries()] : [];
}
