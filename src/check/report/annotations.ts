import { relative, resolve } from "node:path";
import { printable } from "../../world/index.ts";
import type { Finding } from "../finding.ts";
import type { PathOf } from "./text.ts";

const LEVELS = { error: "error", warning: "warning", unsupported: "notice" } as const;

/** A GitHub Actions workflow command, which shows the finding on its line of the pull request. */
export function formatAnnotation(finding: Finding, pathOf: PathOf, workspace: string): string {
  const path = pathOf(finding);
  const properties = {
    file: path && relative(workspace, resolve(path)).replaceAll("\\", "/"),
    line: finding.line,
    title: `dstlab: ${finding.kind}`,
  };
  const spelled = Object.entries(properties).flatMap(([name, value]) =>
    value ? `${name}=${escapeData(String(value)).replace(/[:,]/g, encodeURIComponent)}` : [],
  );
  const text = [finding.message, finding.doing && `While ${finding.doing}.`, finding.fix].filter(Boolean).join("\n");
  return `::${LEVELS[finding.severity]} ${spelled.join(",")}::${escapeData(text)}`;
}

function escapeData(text: string): string {
  return printable(text).replace(/[%\n]/g, encodeURIComponent);
}
