import { formatSourceLine, formatStack, locationOf, printableLine } from "../../world/index.ts";
import type { Finding, Place } from "../finding.ts";
import type { CheckReport } from "../index.ts";

/** The path of a mod's file as the user would open it. */
export type PathOf = (place: Place) => string | undefined;

export interface Palette {
  red(text: string): string;
  yellow(text: string): string;
  cyan(text: string): string;
}

const MOST_SETTINGS_SHOWN = 12;
const MOST_STEPS_SHOWN = 8;
const COLOURS = { error: "red", warning: "yellow", unsupported: "cyan" } as const;

export function formatReport(report: CheckReport, pathOf: PathOf, palette: Palette, listsUnreached = false): string {
  const findings = report.findings.map((finding) => formatFinding(finding, pathOf, palette));
  const unreached = listsUnreached && report.coverage?.unreached.length ? [formatUnreached(report, pathOf)] : [];
  return [...findings, ...unreached, summarise(report, listsUnreached).map(printableLine).join("\n")].join("\n\n");
}

/** `more` holds further lines, by their labels. */
export function formatFinding(
  finding: Finding,
  pathOf: PathOf,
  palette: Palette,
  more: Record<string, string | undefined> = {},
): string {
  const { severity, line, source, config, clashesWith } = finding;
  const file = pathOf(finding);
  const where = file ? `${locationOf({ file, line })}: ` : "";
  const lines = [
    `${palette[COLOURS[severity]](severity)}: ${printableLine(`${where}${finding.message} [${finding.kind}]`)}`,
  ];
  const field = (label: string, text?: string) => text && lines.push(`  ${label.padEnd(8)}${printableLine(text)}`);
  if (source !== undefined) lines.push(formatSourceLine(line, source));
  for (const [label, text] of Object.entries(more)) field(label, text);
  const wasRun = finding.phase !== "static" && finding.phase !== "parse";
  const before = (finding.trial ?? []).slice(0, -1).map(({ doing }) => doing);
  for (const [index, doing] of before.slice(-MOST_STEPS_SHOWN).entries()) field(index === 0 ? "after" : "", doing);
  if (wasRun) field("while", finding.doing);
  const settings = Object.entries(config ?? {}).map(([key, value]) => `${key}=${value}`);
  field("with", settings.length > MOST_SETTINGS_SHOWN ? `${settings.length} options changed` : settings.join(", "));
  field("on", finding.hosted ? "the game of a player who hosts" : finding.side === "client" ? "a client" : undefined);
  if (finding.kind !== "clash")
    field("clash", clashesWith && `it happens only together with ${clashesWith.join(", ")}`);
  field("doubt", finding.doubt);
  field("fix", finding.fix);
  if (severity !== "unsupported") {
    const stack = formatStack(finding.stack.map((entry) => ({ ...entry, file: pathOf(entry) ?? entry.file })));
    for (const [index, entry] of stack.entries()) field(index === 0 ? "stack" : "", entry);
    if (wasRun) field("repeat", finding.repeat);
  }
  return lines.join("\n");
}

function formatUnreached({ coverage }: CheckReport, pathOf: PathOf): string {
  const lines = (coverage?.unreached ?? []).map(({ line, name, why, ...place }) => {
    return `${locationOf({ file: pathOf(place) ?? place.file, line })}: ${name ?? "a function"}: ${why}`;
  });
  return lines.map((line) => `unreached: ${printableLine(line)}`).join("\n");
}

function summariseCoverage({ coverage, notRun }: CheckReport, listsUnreached: boolean): string[] {
  const omissions = notRun.map(({ kind, why }) => `Not run: ${kind}: ${why}.`);
  if (!coverage) return omissions;
  const { functions, branches } = coverage;
  const forced = functions.forced > 0 ? ` (${functions.forced} only by calling them directly)` : "";
  const rest = functions.entered < functions.total && !listsUnreached ? " --unreached lists the rest." : "";
  return [
    `Check entered ${functions.entered} of ${plural(functions.total, "function")}${forced}, ` +
      `and ${branches.entered} of ${branches.total} branches.${rest}`,
    ...omissions,
  ];
}

function summarise(report: CheckReport, listsUnreached: boolean): string[] {
  const { mods, findings, library, trials, configurations } = report;
  const count = (severity: string) => findings.filter((finding) => finding.severity === severity).length;
  const lines = mods.map(({ folder, loaded, prefabs, actions }) => {
    const parts = [loaded ? "loaded" : "did not load"];
    if (prefabs.declared > 0) parts.push(`spawned ${prefabs.spawned} of ${plural(prefabs.declared, "prefab")}`);
    if (actions.declared > 0) parts.push(`performed ${actions.performed} of ${plural(actions.declared, "action")}`);
    return `${folder}: ${parts.join(", ")}`;
  });
  lines.push(...summariseCoverage(report, listsUnreached));
  const inConfigurations = configurations > 1 ? ` in ${configurations} configurations` : "";
  lines.push(
    `${plural(count("error"), "error")}, ${plural(count("warning"), "warning")}, ${count("unsupported")} unsupported, ` +
      `from ${plural(trials, "trial")}${inConfigurations} on ${library === "game" ? "the game's scripts" : "the built-in library"}.`,
  );
  if (count("unsupported") > 0 && library === "built-in") {
    lines.push("Some of this needs the game's own scripts: add --game auto, or --game PATH.");
  }
  return lines;
}

export function plural(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}
