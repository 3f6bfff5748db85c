import { existsSync, renameSync, writeFileSync } from "node:fs";
import { UsageError } from "../../world/errors/usage-error.ts";
import { isJsonObject, readVersionedJson } from "../../world/files/json-file.ts";
import type { Finding } from "../finding.ts";

export const BASELINE_FILE = "dstlab-baseline.json";
const VERSION = 1;

/** A known finding, without its line number, so that it is still known after edits around it. */
export interface BaselineEntry {
  severity: string;
  kind: string;
  /** Left out for the main mod, whose folder has another name in each checkout. */
  mod?: string;
  file?: string;
  /** The text of the line. */
  source?: string;
  message: string;
}

export function readBaseline(file: string): BaselineEntry[] {
  if (!existsSync(file)) throw new UsageError(`--baseline ${file} does not exist. Write it with --update-baseline.`);
  const { version, findings } = readVersionedJson(file, VERSION);
  if (version === undefined || !Array.isArray(findings)) {
    throw new UsageError(`${file} is not a baseline. Name another file, and write it with --update-baseline.`);
  }
  const wrong = findings.findIndex((entry) => !isEntry(entry));
  if (wrong < 0) return findings;
  throw new UsageError(
    `${file}: finding ${wrong + 1} needs a severity (error, warning or unsupported), a kind and a message.`,
  );
}

export function writeBaseline(file: string, findings: Finding[], main: string | undefined): void {
  const entries = findings.map((finding) => toEntry(finding, main));
  entries.sort((a, b) => Number(keyOf(a) > keyOf(b)) - Number(keyOf(a) < keyOf(b)));
  try {
    const draft = `${file}.${process.pid}~`;
    writeFileSync(draft, `${JSON.stringify({ version: VERSION, findings: entries }, undefined, 2)}\n`);
    renameSync(draft, file);
  } catch (error) {
    throw new UsageError(`cannot write the baseline ${file}: ${(error as Error).message}`);
  }
}

/** Each entry stands for one finding. A warning that has become an error is new. */
export function matchBaseline(findings: Finding[], entries: BaselineEntry[], main: string | undefined) {
  const unused = entries.map((entry) => ({ ...entry, key: keyOf({ ...entry, mod: entry.mod ?? main }) }));
  const known = findings.filter((finding) => {
    const key = keyOf({ ...toEntry(finding, main), mod: finding.mod ?? main });
    const fits = ({ severity }: BaselineEntry) => finding.severity !== "error" || severity === "error";
    const index = unused.findIndex((entry) => entry.key === key && fits(entry));
    return index >= 0 && unused.splice(index, 1);
  });
  return { known: new Set(known), gone: unused.length };
}

/** The same for one fault wherever its line has moved, and whatever the mod's folder is called. */
export function fingerprintOf(finding: Finding, main: string | undefined): string {
  return keyOf(toEntry(finding, main));
}

function toEntry({ severity, kind, mod, file, source, message }: Finding, main: string | undefined): BaselineEntry {
  const portable = main === undefined ? message : withoutFolder(message, main);
  return { severity, kind, mod: mod === main ? undefined : mod, file, source: source?.trim(), message: portable };
}

function withoutFolder(message: string, folder: string): string {
  const subject = message.startsWith(`${folder} depends `) ? `the mod${message.slice(folder.length)}` : message;
  return subject.replaceAll(`mods/${folder}/`, "mods/MOD/").replace(` of ${folder} is `, " of the mod is ");
}

/** A message may hold line numbers, entities' numbers and addresses, which change from run to run. */
function keyOf({ mod, file, kind, source = "", message }: BaselineEntry): string {
  const words = message.replace(/\b(0x)?[\da-f]*\d[\da-f]*\b/gi, "#");
  return JSON.stringify([mod, file, kind, source.replace(/\s+/g, ""), words]);
}

function isEntry(entry: unknown): boolean {
  if (!isJsonObject(entry)) return false;
  const { severity, kind, message, mod = "", file = "", source = "" } = entry;
  const isText = [kind, message, mod, file, source].every((text) => typeof text === "string");
  return isText && /^(error|warning|unsupported)$/.test(String(severity));
}
