import { toText } from "../../vm/index.ts";
import type { Finding } from "../finding.ts";
import { type ModSource, staticWarning } from "./mod-source.ts";

/** Finds what two mods both supply, of which the game keeps only one. */
export function findClashes(sources: ModSource[], prefabsOf: (source: ModSource) => string[]): Finding[] {
  const findings: Finding[] = [];
  const clash = (source: ModSource, other: ModSource, place: Parameters<typeof staticWarning>[1], what: string) =>
    findings.push({
      ...staticWarning(
        "clash",
        place,
        `${other.folder} and ${source.folder} both have ${what}, and only one of them is used`,
        "Rename it in one mod, or do not run the two together.",
      ),
      clashesWith: [other.folder],
    });

  for (const [index, source] of sources.entries()) {
    for (const other of sources.slice(0, index)) {
      for (const { path } of source.files) {
        if (path.startsWith("scripts/") && differ(source, other, path)) {
          clash(source, other, source.place(path), `the file ${toText(path)}`);
        }
      }
      for (const prefab of prefabsOf(source)) {
        if (prefabsOf(other).includes(prefab)) clash(source, other, source.placeOf(prefab), `the prefab '${prefab}'`);
      }
      for (const id of actionsOf(source)) {
        if (actionsOf(other).includes(id)) clash(source, other, source.placeOf(id), `the action ${id}`);
      }
    }
  }
  return findings;
}

function actionsOf({ files }: ModSource): string[] {
  return files.flatMap(({ facts }) => facts?.addedActions.map(toText) ?? []);
}

function differ(a: ModSource, b: ModSource, path: string): boolean {
  const [ours, theirs] = [a, b].map(({ files, mod }) =>
    files.some((file) => file.path === path && !file.fault) ? mod.files.read(path) : undefined,
  );
  return ours !== undefined && theirs !== undefined && !ours.equals(theirs);
}
