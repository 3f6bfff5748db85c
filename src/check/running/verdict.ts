import type { Finding } from "../finding.ts";
import type { Job, Notes } from "./job.ts";
import type { Diagnosed } from "./to-finding.ts";

export interface Evidence {
  job: Job;
  notes: Notes;
  standing: Notes["standing"];
  /** Whether the mod's own code spawns the subject and then sets it up. */
  configuredByOwner: boolean;
  clientOnly: boolean;
  /** Whether check left out files that did not load. */
  incomplete: boolean;
}

/** Decides how far a failure in a trial can be trusted. Undefined means that it says nothing about the mod. */
export function judge({ finding, dependsOnSetUp }: Diagnosed, evidence: Evidence): Finding | undefined {
  const { job, notes } = evidence;
  const isInMod = finding.file !== undefined;
  const isAboutMod = !notes.preparing && (job.role === "added" || job.role === "patched");
  if (finding.severity === "unsupported") return isInMod || isAboutMod ? finding : undefined;
  if (!isInMod && !isAboutMod && job.suite !== "world" && job.suite !== "player" && !notes.preparing) return undefined;
  const doubt = isInMod && !dependsOnSetUp ? undefined : doubtAbout(finding, evidence);
  return doubt ? { ...finding, severity: "warning", doubt } : finding;
}

function doubtAbout(finding: Finding, evidence: Evidence): string | undefined {
  const { job, notes, standing } = evidence;
  const isInMod = finding.file !== undefined;
  if (evidence.clientOnly) return "this is a client-only mod, and check runs a dedicated server";
  if (notes.phase === "hud") return "the mod was loaded as on a dedicated server, which has no HUD";
  if (notes.phase === "generate" && !finding.stack[0]?.mod) return "the game's own code expects saved data here";
  if (/'\w*(boat|platform)\w*' \(a nil/i.test(finding.message)) return "it seems to need a boat, and check has none";
  if (evidence.incomplete) return "a prefab file of the mod did not load, and this may follow from that";
  if (!isInMod && (job.role !== "added" || notes.preparing)) return "no line of the mod is on the stack";
  if (notes.preparing || job.suite === "world" || job.suite === "player") return undefined;

  if (notes.phase === "spawn") {
    const isForClients = finding.kind === "the-player-on-server" && /placer|reticule/.test(job.subject);
    return isForClients ? `only players' games spawn ${job.subject}` : undefined;
  }
  // Whoever made an item, players can do all the rest to it.
  const needsOwner = standing === "item" ? notes.phase === "live" : standing !== "alone";
  if (standing === "helper")
    return `${job.subject} looks like a helper that its owner sets up, and check spawned it alone`;
  if (needsOwner && evidence.configuredByOwner) {
    return `the mod sets ${job.subject} up after spawning it, and check spawned it alone`;
  }
  return undefined;
}
