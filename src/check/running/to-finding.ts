import { fromText, toText } from "../../vm/index.ts";
import type { Failure, Frame } from "../../world/index.ts";
import type { Finding, StackEntry } from "../finding.ts";
import { DIAGNOSES } from "../fixes.ts";
import type { ModSource } from "../static/mod-source.ts";

export interface Diagnosed {
  finding: Finding;
  dependsOnSetUp: boolean;
  miscased?: Miscased;
  /** The file or module that was asked for and is not there, in Lua's bytes. */
  missingFile?: string;
}

/** A file that was asked for in the wrong letter case. Paths are relative to the mod, in Lua's bytes. */
export interface Miscased {
  source: ModSource;
  wanted: string;
  found: string;
}

export interface DiagnosisContext {
  sources: ModSource[];
  hasGlobal(name: string): boolean;
}

const DEEPEST_STACK = 40;

/** An error finding for a failure, at the innermost frame in a mod. */
export function toFinding(failure: Failure, phase: string, doing: string, context: DiagnosisContext): Diagnosed {
  const site = failure.frames.find(({ mod }) => mod);
  const { kind, fix, miscased, missingFile, dependsOnSetUp = false } = diagnose(failure, context);
  const finding: Finding = {
    severity: failure.kind === "unsupported" ? "unsupported" : "error",
    kind,
    phase,
    message: failure.message.split("\n")[0].replace(/:$/, ""),
    mod: site?.mod?.folder,
    file: site?.mod?.file,
    line: site?.line,
    stack: failure.frames.filter(isUsers).slice(0, DEEPEST_STACK).map(toStackEntry),
    doing,
    fix,
  };
  return { finding: withUnspawned(finding, failure, context.sources), dependsOnSetUp, miscased, missingFile };
}

/** A nil that follows a spawn which gave nothing is most likely that, and the line to change has the prefab's name. */
function withUnspawned(finding: Finding, { unspawned }: Failure, sources: ModSource[]): Finding {
  const source = unspawned === undefined ? undefined : sources.find((one) => one.mentions(unspawned));
  if (!source || finding.kind !== "nil-value") return finding;
  const name = toText(unspawned ?? "");
  const fix = `SpawnPrefab("${name}") had just returned nil. Check that name, and that its constructor returns the entity.`;
  return { ...finding, ...(finding.file === undefined ? source.placeOf(name) : {}), fix };
}

function diagnose(failure: Failure, context: DiagnosisContext) {
  const { message, missing } = failure;
  if (missing) return { kind: `unsupported-${missing.kind.replaceAll(" ", "-")}`.toLowerCase() };
  if (failure.kind === "limit") return { kind: "limit", fix: "Look for a loop or a recursion that never ends." };
  if (failure.kind === "syntax") return { kind: /saved as UTF/.test(message) ? "encoding" : "syntax" };
  for (const { pattern, kind, fix, dependsOnSetUp } of DIAGNOSES) {
    const match = pattern.exec(message);
    if (!match) continue;
    const name = match.slice(1).find(Boolean) ?? "";
    const miscased = /^missing-(file|asset)$/.test(kind) ? findInOtherCase(name, context.sources) : undefined;
    if (miscased) {
      return {
        kind: "path-case",
        miscased,
        fix: `The file is spelled ${toText(miscased.found)}, and letter case matters on Linux.`,
      };
    }
    const missingFile = kind === "missing-file" ? fromText(name) : undefined;
    return { kind, dependsOnSetUp, missingFile, fix: fix(name, context.hasGlobal) };
  }
  return { kind: "runtime-error" };
}

function findInOtherCase(name: string, sources: ModSource[]): Miscased | undefined {
  const path = fromText(name).replaceAll("\\", "/");
  for (const candidate of [path, `${path}.lua`, `scripts/${path.replaceAll(".", "/")}.lua`]) {
    for (const source of sources) {
      const found = source.pathsByLowerCase.get(candidate.toLowerCase());
      if (found && found !== candidate) return { source, wanted: candidate, found };
    }
  }
  return undefined;
}

function isUsers({ origin }: Frame): boolean {
  return origin === "mod" || origin === "library";
}

function toStackEntry({ file, line, name, mod }: Frame): StackEntry {
  return { file: mod?.file ?? file, line, name, mod: mod?.folder };
}
