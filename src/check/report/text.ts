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
const COLOURS = { error: "red", warning: "yellow", unsupported: "cyan" } as const;

export function formatReport(report: CheckReport, pathOf: PathOf, palette: Palette): string {
  const findings = report.findings.map((finding) => formatFinding(finding, pathOf, palette));
  return [...findings, summarise(report).map(printableLine).join("\n")].join("\n\n");
}

function formatFinding(finding: Finding, pathOf: PathOf, palette: Palette): string {
  const { severity, line, source, config, clashesWith } = finding;
  const file = pathOf(finding);
  const where = file ? `${locationOf({ file, line })}: ` : "";
  const lines = [
    `${palette[COLOURS[severity]](severity)}: ${printableLine(`${where}${finding.message} [${finding.kind}]`)}`,
  ];
  const field = (label: string, text?: string) => text && lines.push(`  ${label.padEnd(8)}${printableLine(text)}`);
  if (source !== undefined) lines.push(formatSourceLine(line, source));
  const wasRun = finding.phase !== "static" && finding.phase !== "parse";
  if (wasRun) field("while", finding.doing);
  const settings = Object.entries(config ?? {}).map(([key, value]) => `${key}=${value}`);
  field("with", settings.length > MOST_SETTINGS_SHOWN ? `${settings.length} options changed` : settings.join(", "));
  field("on", finding.hosted && "the game of a player who hosts");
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

function summarise({ mods, findings, library, trials, configurations }: CheckReport): string[] {
  const count = (severity: string) => findings.filter((finding) => finding.severity === severity).length;
  const lines = mods.map(({ folder, loaded, prefabs, actions }) => {
    const parts = [loaded ? "loaded" : "did not load"];
    if (prefabs.declared > 0) parts.push(`spawned ${prefabs.spawned} of ${plural(prefabs.declared, "prefab")}`);
    if (actions.declared > 0) parts.push(`performed ${actions.performed} of ${plural(actions.declared, "action")}`);
    return `${folder}: ${parts.join(", ")}`;
  });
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

function plural(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}
