import { toText } from "../../vm/index.ts";
import type { LoadedMod } from "../../world/index.ts";
import { type MissingPart, missingParts } from "../../world/mods/missing-parts.ts";
import type { Finding } from "../finding.ts";

const MISSING_NAME = /^(undeclared-global|missing-(file|component|prefab))$/;
const MISSING_VALUE = /^(nil-value|missing-function|missing-asset|bad-argument|runtime-error)$/;

/** Puts a missing dependency or an empty submodule in the place of the missing names that follow from it. */
export function withCauses(findings: Finding[], mods: LoadedMod[]): Finding[] {
  const parts = missingParts(mods);
  const causeOf = (finding: Finding) => {
    const isMissing = MISSING_NAME.test(finding.kind) || (finding.phase === "load" && MISSING_VALUE.test(finding.kind));
    const own = parts.filter(({ mod }) => isMissing && mod === finding.mod);
    return own.find(({ path }) => path !== undefined && mentions(finding, path)) ?? own.find(({ path }) => !path);
  };
  // What a submodule would have defined can only be guessed once the mod has failed to load from it.
  const followsFrom = (finding: Finding) =>
    causeOf(finding) ??
    (finding.phase === "static" && MISSING_NAME.test(finding.kind)
      ? parts.find((part) => part.mod === finding.mod && findings.some((other) => causeOf(other) === part))
      : undefined);
  const causes = parts.map((part) => {
    const failure = findings.find((finding) => finding.severity === "error" && causeOf(finding) === part);
    return toFinding(part, failure);
  });
  const dependencies = mods.flatMap(({ folder, neededBy }) => (neededBy === undefined ? [] : toText(folder)));
  const isUsers = ({ mod, severity }: Finding) => severity !== "warning" || !dependencies.includes(mod ?? "");
  const rest = findings.filter((finding) => !followsFrom(finding) && isUsers(finding));
  const errors = causes.filter(({ severity }) => severity === "error");
  return [...errors, ...rest, ...causes.filter((cause) => !errors.includes(cause))];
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
