import { UsageError } from "../../world/errors/usage-error.ts";
import { isJsonObject } from "../../world/files/json-file.ts";
import type { Finding } from "../finding.ts";

/** An entry of `ignore` in dstlab.json. A finding must fit every field that it has. */
export interface IgnoreRule {
  kind?: string;
  mod?: string;
  /** A file or folder in the mod, in which `*` stands for part of a name and `**` for any folders. */
  file?: string;
  /** A part of the message. */
  message?: string;
}

const FIELDS = ["kind", "mod", "file", "message"];

export function toIgnoreRules(entries: unknown, file: string): IgnoreRule[] {
  return [entries].flat().map((entry) => {
    const { reason: _reason, ...rule } = isJsonObject(entry) ? entry : { kind: entry, reason: "" };
    const fields = Object.entries(rule);
    const isSound = ([name, value]: [string, unknown]) =>
      FIELDS.includes(name) && typeof value === "string" && /^\P{Cc}+$/u.test(value);
    if (fields.length > 0 && fields.every(isSound)) return rule;
    throw new UsageError(
      `${file}: "ignore" has ${JSON.stringify(entry)}. Write a finding's kind, or an object with text for some of ${FIELDS.join(", ")} and reason.`,
    );
  });
}

export function fitsRule(finding: Finding, { kind, mod, file, message }: IgnoreRule): boolean {
  return (
    (kind === undefined || kind === finding.kind) &&
    (mod === undefined || mod === finding.mod) &&
    (message === undefined || finding.message.includes(message)) &&
    (file === undefined || (finding.file !== undefined && patternOf(file).test(finding.file)))
  );
}

function patternOf(glob: string): RegExp {
  const path = glob.replaceAll("\\", "/").replace(/^\.\/|\/$/g, "");
  const wildcards: Record<string, string> = { "**/": "(.*/)?", "**": ".*", "*": "[^/]*" };
  return new RegExp(`^${path.replace(/\*\*\/?|[*.+?^${}()|[\]]/g, (text) => wildcards[text] ?? `\\${text}`)}(/|$)`);
}
