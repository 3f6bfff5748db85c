import { fromText } from "../../vm/index.ts";
import { dig, entriesIn } from "../../world/saves/stored-file.ts";
import { readWorld } from "../../world/saves/world-file.ts";
import type { Finding } from "../finding.ts";

/**
 * A prefab that generation places once may rely on being the only one. The world's own has started without a failure,
 * so one in starting a second is only a warning, unless a player can make it.
 */
export function doubtSecondLandmarks(findings: Finding[], worldText: string, crafted: Set<unknown>): Finding[] {
  const suspects = findings.map(newcomerOf);
  const lists = suspects.some(Boolean) ? readWorld(worldText).get("ents") : undefined;
  return findings.map((finding, index) => {
    const prefab = suspects[index];
    if (!prefab || entriesIn(dig(lists, fromText(prefab))).length !== 1 || crafted.has(fromText(prefab)))
      return finding;
    return { ...finding, severity: "warning", doubt: `the world has one ${prefab}, and check spawned a second` };
  });
}

/** The prefab that an error's trial had only just spawned. */
function newcomerOf({ severity, trial }: Finding): string | undefined {
  const last = trial?.at(-1);
  return severity === "error" && (last?.cause === "spawn" || last?.cause === "live") ? last.subject : undefined;
}
