import { printableLine } from "../../world/index.ts";
import { formatFinding, type Palette, type PathOf, plural } from "../report/text.ts";
import type { ShardResult } from "./cluster-run.ts";
import type { ClusterReport } from "./index.ts";
import type { ClusterFinding } from "./shard-setup.ts";

export function formatClusterReport({ findings, shards }: ClusterReport, pathOf: PathOf, palette: Palette): string {
  const count = (severity: string) => findings.filter((finding) => finding.severity === severity).length;
  const counts = `${plural(count("error"), "error")}, ${plural(count("warning"), "warning")}, ${count("unsupported")} unsupported.`;
  const shown = findings.map((finding) =>
    formatFinding(finding, pathOf, palette, { mod: nameMod(finding), shard: finding.shards?.join(", ") }),
  );
  return [...shown, [...shards.map(describeShard), counts].map(printableLine).join("\n")].join("\n\n");
}

function nameMod({ mod, modTitle, workshopId }: ClusterFinding): string | undefined {
  const id = workshopId === undefined ? mod : `Workshop ${workshopId}`;
  return modTitle ? `"${modTitle}" (${id})` : id;
}

function describeShard({ name, save, started, entities, players, seconds, saved, without }: ShardResult): string {
  const title = without ? `${name}, without ${without.join(", ")}` : name;
  if (!started) return `${title}: did not start.`;
  const world = save === undefined ? "generated" : "loaded";
  const held = `${world} ${entities} entities and ${plural(players, "saved player")}`;
  return saved
    ? `${title}: ${held}, lived ${seconds} seconds through dusk, night and dawn, and saved.`
    : `${title}: ${held}, and stopped after ${plural(seconds, "second")}.`;
}
