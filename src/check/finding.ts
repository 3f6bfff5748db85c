import type { Configuration, Failure } from "../world/index.ts";
import type { Step } from "./running/step.ts";

export type Severity = "error" | "warning" | "unsupported";

export interface Place {
  /** The folder name of the mod that holds `file`. */
  mod?: string;
  /** Relative to the mod's folder. */
  file?: string;
  line?: number;
}

export interface StackEntry extends Place {
  file: string;
  name?: string;
}

export interface Finding extends Place {
  severity: Severity;
  kind: string;
  phase: string;
  /** Where it happened. In a report, every finding has it. */
  side?: Failure["side"];
  message: string;
  /** The text of that line. */
  source?: string;
  stack: StackEntry[];
  /** What check was doing. */
  doing?: string;
  /** The prefab or recipe that it was trying. */
  subject?: string;
  /** The shortest list of steps that was found to lead to it. */
  trial?: (Step & { doing: string })[];
  /** Why something that failed is only a warning. */
  doubt?: string;
  fix?: string;
  /** The options that were changed from their defaults. */
  config?: Configuration;
  /** Set when it was found in a hosting player's game, and not on a dedicated server. */
  hosted?: true;
  /** The other mods without which it does not happen. */
  clashesWith?: string[];
  /** A command that shows it again. */
  repeat?: string;
}

const ORDER: Severity[] = ["error", "unsupported", "warning"];

/** One fault has one identity, however it was reached. */
export function identityOf({ severity, kind, phase, message, mod, file, line, subject, stack }: Finding): string {
  if (severity === "unsupported" || kind === "unknown-option" || kind === "unknown-image") return `${mod}|${message}`;
  // One line can declare several assets, or name several states.
  const isOneOfSeveral = line === undefined || /asset|state|clash|recipe/.test(kind);
  // A broken rule and a crash on the same line are two things to fix.
  const isRule = phase === "engine" || (phase === "client" && stack.length === 0);
  const rule = isRule ? kind : phase === "inspect" ? `${kind} ${subject}` : "";
  return [mod, file, line, isOneOfSeveral ? message : rule].join("|");
}

/** Keeps each fault once, in its most certain form. */
export class Findings {
  private readonly byIdentity = new Map<string, Finding>();

  constructor(private readonly onNew?: (finding: Finding) => void) {}

  add(finding: Finding): void {
    const known = this.byIdentity.get(identityOf(finding));
    if (known && rank(known) <= rank(finding)) return;
    this.byIdentity.set(identityOf(finding), finding);
    this.onNew?.(finding);
  }

  has(finding: Finding): boolean {
    return this.byIdentity.has(identityOf(finding));
  }

  hasAsCertain(finding: Finding): boolean {
    const known = this.byIdentity.get(identityOf(finding));
    return known !== undefined && rank(known) <= rank(finding);
  }

  /** Errors first, each group in the order of the files. */
  sorted(): Finding[] {
    const text = (finding: Finding) => `${finding.mod ?? ""}/${finding.file ?? ""}`;
    return withoutEchoes([...this.byIdentity.values()]).sort(
      (a, b) =>
        rank(a) - rank(b) || Number(text(a) > text(b)) - Number(text(a) < text(b)) || (a.line ?? 0) - (b.line ?? 0),
    );
  }
}

/** A failure in the library says nothing new when an error shows the mod's line that leads there, or is surer. */
function withoutEchoes(findings: Finding[]): Finding[] {
  const siteOf = ({ stack, message }: Finding) => `${stack[0]?.file}:${stack[0]?.line}: ${message}`;
  const isInMod = ({ stack }: Finding) => stack.some(({ mod }) => mod);
  const errors = findings.filter(({ severity }) => severity === "error");
  const isEcho = (finding: Finding) =>
    errors.some((error) => siteOf(error) === siteOf(finding) && (isInMod(error) || finding.severity === "warning"));
  return findings.filter((finding) => finding.stack.length === 0 || isInMod(finding) || !isEcho(finding));
}

function rank({ severity }: Finding): number {
  return ORDER.indexOf(severity);
}
