import { toText } from "../../vm/index.ts";
import type { LoadedMod } from "../../world/index.ts";
import { type MissingPart, missingParts } from "../../world/mods/missing-parts.ts";
import type { Finding } from "../finding.ts";
import { FOLLOWS_FROM_OMISSION } from "../running/verdict.ts";

const MISSING_NAME = /^(undeclared-global|missing-file|dead-hook)$/;
const MISSING_VALUE = /^(nil-value|missing-function|missing-asset|runtime-error)$/;

/** Puts a missing dependency or an empty submodule in the place of the missing names that follow from it. */
export function withCauses(findings: Finding[], mods: LoadedMod[]): Finding[] {
  const parts = missingParts(mods);
  const causeOf = (finding: Finding) => {
    const own = parts.filter(({ mod }) => mod === finding.mod && isAboutSomethingMissing(finding));
    const named = own.find(({ path }) => path !== undefined && mentions(finding, path));
    // A submodule may hold only tools or art, so it is suspected only of a name that stops the mod from loading.
    const isSuspect = finding.phase === "load" && MISSING_NAME.test(finding.kind);
    const suspect = own.find(({ path }) => path?.startsWith("scripts/")) ?? own[0];
    return named ?? own.find(({ path }) => path === undefined) ?? (isSuspect ? suspect : undefined);
  };
  const hasFailedFromPart = (mod?: string) =>
    findings.some((finding) => finding.mod === mod && finding.severity === "error" && causeOf(finding));
  const follows = (finding: Finding) =>
    causeOf(finding) ||
    (finding.phase === "static" && isAboutSomethingMissing(finding) && hasFailedFromPart(finding.mod));
  const causes = parts.map((part) => {
    const failure = findings.find((finding) => finding.severity === "error" && causeOf(finding) === part);
    return toFinding(part, failure);
  });
  const dependencies = mods.flatMap(({ folder, neededBy }) => (neededBy === undefined ? [] : toText(folder)));
  const isUsers = ({ mod, severity }: Finding) => severity !== "warning" || !dependencies.includes(mod ?? "");
  const rest = findings.filter(
    (finding) => !follows(finding) && isUsers(finding) && !lacksBrokenComponent(finding, findings),
  );
  const errors = causes.filter(({ severity }) => severity === "error");
  return [...errors, ...rest, ...causes.filter((cause) => !errors.includes(cause))];
}

/** A component that failed while it was added is absent from the rest of the check. */
function lacksBrokenComponent({ doubt, message }: Finding, findings: Finding[]): boolean {
  const name = doubt === FOLLOWS_FROM_OMISSION && /'(\w+)' \(a nil value\)/.exec(message)?.[1];
  const isAdding = ({ severity, stack }: Finding) =>
    severity === "error" &&
    stack.some((frame) => frame.name === "AddComponent") &&
    stack.some(({ file }) => file === `scripts/components/${name}.lua`);
  return Boolean(name) && findings.some(isAdding);
}

/** A forgotten `GLOBAL.` or `local` is the mod's own fault, whatever else is missing. */
function isAboutSomethingMissing({ kind, phase, message, fix }: Finding): boolean {
  if (fix?.startsWith("Write GLOBAL.") || message.includes("assign to undeclared")) return false;
  return MISSING_NAME.test(kind) || (phase === "load" && MISSING_VALUE.test(kind));
}

/** Lua names a file without `scripts/`, and often with dots. */
function mentions({ message, source = "" }: Finding, folder: string): boolean {
  const name = folder.replace(/^scripts\//, "");
  return name === "scripts" || `${message} ${source}`.replace(/[.\\]+/g, "/").includes(name.replace(/\.+/g, "/"));
}

function toFinding({ path: _path, ...part }: MissingPart, failure?: Finding): Finding {
  const message = part.message.replace(/\.$/, "");
  if (!failure) return { ...part, message, severity: "warning", phase: "static", stack: [] };
  const { phase, doing, stack, subject, file, line } = failure;
  const place = part.file === undefined ? { file, line } : {};
  const failing = `${doing ?? "running"}, which failed: ${failure.message.split("\n")[0]}`;
  return { ...part, ...place, message, severity: "error", phase, doing: failing, stack, subject };
}
