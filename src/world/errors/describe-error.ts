import { type LuaError, toText, typeName } from "../../vm/index.ts";
import type { LoadedMod } from "../mods/configuration.ts";
import { type Sources, splitPosition, withoutRepeatedPositions } from "../sources.ts";
import type { Failure, Frame } from "./script-error.ts";

interface RawFrame {
  chunk: string;
  line?: number;
  name?: string;
}

const SITE_PREFERENCE: Frame["origin"][] = ["mod", "scenario", "library", "dstlab"];

/** Turns the VM's error into one that names users' files. */
export function describeError(error: LuaError, sources: Sources, mods: LoadedMod[]): Failure {
  const { message, kind, stack } = unwrap(error, sources);
  const frames = stack.map((frame) => sources.frameOf(frame));
  const index = SITE_PREFERENCE.map((origin) => frames.findIndex((f) => f.origin === origin)).find((i) => i >= 0);
  const failure: Failure = { message: toText(message), kind, frames: frames.filter(isWorthShowing) };
  if (index === undefined) return failure;

  const site = frames[index];
  failure.site = site;
  if (site.line !== undefined) failure.sourceLine = sources.lineOf(stack[index].chunk, site.line);
  if (site.mod) failure.modName = mods.find(({ folder }) => toText(folder) === site.mod?.folder)?.info.name;
  return failure;
}

function unwrap(error: LuaError, sources: Sources): { message: string; kind: Failure["kind"]; stack: RawFrame[] } {
  const { value, frames } = error;
  const isText = typeof value === "string" || typeof value === "number";
  const text = isText
    ? withoutRepeatedPositions(String(value))
    : `an error was raised with a ${typeName(value)} value and no message`;

  // Loaders report a file that does not compile as an error of their own, but the fault is in that file.
  for (const [quoted, { chunk, line, message }] of sources.syntaxFaults) {
    if (text.includes(quoted)) return { message, kind: "syntax", stack: [{ chunk, line }, ...frames] };
  }
  const position = splitPosition(text);
  const inStack =
    position && frames.some(({ chunk, line }) => line === position.line && chunk.includes(position.chunkPart));
  return { message: inStack ? position.rest : text, kind: error.kind, stack: frames };
}

function isWorthShowing(frame: Frame): boolean {
  if (frame.origin === "dstlab") return false;
  return frame.file !== "[host]" || frame.name !== undefined;
}
