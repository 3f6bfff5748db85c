import { createHash } from "node:crypto";
import { isAbsolute, relative, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import type { Finding, Place } from "../finding.ts";
import { fingerprintOf } from "../review/baseline.ts";
import type { PathOf } from "./text.ts";

const LEVELS = { error: "error", warning: "warning", unsupported: "note" } as const;

export interface SarifSetting {
  pathOf: PathOf;
  /** The folder that paths start from. */
  workspace: string;
  version: string;
  /** The mod for a finding that names none, and the one whose folder's name is no part of a fingerprint. */
  main?: string;
}

/** The findings as a SARIF 2.1.0 log, which GitHub's code scanning and editors read. */
export function toSarif(findings: Finding[], setting: SarifSetting): object {
  const kinds = [...new Set(findings.map(({ kind }) => kind))].sort();
  const rules = kinds.map((id) => ({ id, shortDescription: { text: id.replaceAll("-", " ") } }));
  const seen: string[] = [];
  const results = findings.map((finding) => {
    const hash = createHash("sha256").update(fingerprintOf(finding, setting.main)).digest("hex").slice(0, 32);
    seen.push(hash);
    const partialFingerprints = { "dstlab/v1": `${hash}:${seen.filter((other) => other === hash).length}` };
    return {
      ruleId: finding.kind,
      ruleIndex: kinds.indexOf(finding.kind),
      ...resultOf(finding, setting),
      partialFingerprints,
    };
  });
  return {
    $schema: "https://json.schemastore.org/sarif-2.1.0.json",
    version: "2.1.0",
    runs: [{ tool: { driver: { name: "dstlab", version: setting.version, rules } }, results }],
  };
}

function resultOf(finding: Finding, setting: SarifSetting): object {
  const { severity, message, doing, doubt, fix, stack, phase, repeat } = finding;
  const lines = [message, doing && `While ${doing}.`, doubt && `Doubt: ${doubt}.`, fix];
  // Code scanning refuses a result with no place.
  const place = finding.file === undefined ? { mod: finding.mod ?? setting.main, file: "modinfo.lua" } : finding;
  const frames = stack.map((entry) => ({
    location: { ...locationOf(entry, setting), message: plain(`${entry.name ?? "?"} in ${entry.file}`) },
  }));
  return {
    level: LEVELS[severity],
    message: plain(lines.filter(Boolean).join("\n")),
    locations: [locationOf(place, setting) ?? []].flat(),
    stacks: frames.length > 0 ? [{ frames }] : undefined,
    properties: { phase, repeat },
  };
}

/** In a SARIF message, `[text](target)` is a link. */
function plain(text: string): { text: string } {
  return { text: text.replace(/\[([^\]]*)\]\(/g, "\\[$1\\](") };
}

function locationOf(place: Place, { pathOf, workspace }: SarifSetting): object | undefined {
  const path = pathOf(place);
  if (path === undefined) return undefined;
  const inner = relative(workspace, resolve(path));
  const names = inner.split(/[\\/]/);
  const uri =
    names[0] === ".." || isAbsolute(inner) ? pathToFileURL(path).href : names.map(encodeURIComponent).join("/");
  return { physicalLocation: { artifactLocation: { uri }, region: { startLine: place.line ?? 1 } } };
}
