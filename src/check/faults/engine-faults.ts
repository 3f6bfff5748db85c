import type { Fault, WorldOptions } from "../../world/index.ts";
import type { Finding, Findings } from "../finding.ts";

const DEEPEST_STACK = 40;

/** The options for worlds whose faults become findings. */
export function reportingFaults(options: WorldOptions, findings: Findings): WorldOptions {
  return {
    ...options,
    fault(fault) {
      const finding = findingOfFault(fault);
      if (finding) findings.add(finding);
    },
  };
}

/** Undefined when no mod had a part in it. */
export function findingOfFault({ kind, severity, message, fix, frames, site }: Fault): Finding | undefined {
  if (!site?.mod) return undefined;
  const stack = frames
    .filter(({ origin }) => origin === "mod" || origin === "library")
    .slice(0, DEEPEST_STACK)
    .map(({ file, line, name, mod }) => ({ file: mod?.file ?? file, line, name, mod: mod?.folder }));
  const { folder: mod, file } = site.mod;
  return { severity, kind, phase: "engine", message, mod, file, line: site.line, stack, fix };
}
