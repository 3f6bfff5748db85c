import type { Finding } from "../finding.ts";
import type { Job, Notes } from "./job.ts";
import type { Diagnosed } from "./to-finding.ts";

export interface Evidence {
  job: Job;
  notes: Notes;
  standing: Notes["standing"];
  /** Whether the mod's own code spawns the subject and then sets it up. */
  configuredByOwner: boolean;
  /** Whether the mod gives the subject's name to a function, which may spawn it and set it up. */
  handedOn: boolean;
  clientOnly: boolean;
  hosted: boolean;
  library: "built-in" | "game";
  /** Whether some of the mods' code was left out after an error. */
  isIncomplete: boolean;
  /** Whether the same trial was seen to pass without the mods. */
  needsMods: boolean;
}

export const FOLLOWS_FROM_OMISSION = "code that failed earlier was left out, and this may follow from that";

const NEEDS_A_FULL_WORLD = /interval is empty|'(nodes?|topology)' \(a nil/;
const MISSING_OWNER = /'_?(leader|owner|master|parent|caster|creator|summoner|spawner|home|player|target)' \(a nil/i;

/** Decides how far a failure in a trial can be trusted. Undefined means that it says nothing about the mod. */
export function judge({ finding, dependsOnSetUp }: Diagnosed, evidence: Evidence): Finding | undefined {
  const { job, notes } = evidence;
  const isInMod = finding.file !== undefined;
  const isAboutMod = !notes.preparing && (job.role === "added" || job.role === "patched");
  if (finding.severity === "unsupported") return isInMod || isAboutMod ? finding : undefined;
  const doubt = isInMod && !dependsOnSetUp ? undefined : doubtAbout(finding, evidence);
  return doubt ? { ...finding, severity: "warning", doubt } : finding;
}

function doubtAbout(finding: Finding, evidence: Evidence): string | undefined {
  const { job, notes, standing } = evidence;
  const isBlamed = finding.file !== undefined || evidence.needsMods || (job.role === "added" && !notes.preparing);
  if (evidence.clientOnly && !evidence.hosted) return "this is a client-only mod, and this was a dedicated server";
  if (evidence.library === "built-in" && evidence.hosted) {
    return "the built-in library has only part of a player's screen; --game settles it";
  }
  if (notes.phase === "generate" && !finding.stack[0]?.mod) return "the game's own code expects saved data here";
  if (/'\w*(boat|platform)\w*' \(a nil/i.test(finding.message)) return "it seems to need a boat, and check has none";
  if (NEEDS_A_FULL_WORLD.test(finding.message)) return "it seems to need a generated world, and check's is empty";
  if (evidence.isIncomplete) return FOLLOWS_FROM_OMISSION;
  if (job.trial === "pairs" && notes.phase !== "action") return "check had piled all the mod's prefabs on one spot";
  if (!isBlamed) return "no line of the mod is on the stack";
  if (notes.preparing || job.suite === "world" || job.suite === "player") return undefined;

  if (notes.phase === "spawn") {
    const isForClients = finding.kind === "the-player-on-server" && /placer|reticule/.test(job.subject);
    return isForClients ? `only players' games spawn ${job.subject}` : undefined;
  }
  if (standing === "helper") {
    return `${job.subject} looks like a helper that its owner sets up, and check spawned it alone`;
  }
  // Whoever made an item, players can do all the rest to it.
  const needsOwner = standing === "item" ? notes.phase === "live" : standing !== "alone";
  const isSetUp = evidence.configuredByOwner || (evidence.handedOn && MISSING_OWNER.test(finding.message));
  return needsOwner && isSetUp
    ? `the mod sets ${job.subject} up after spawning it, and check spawned it alone`
    : undefined;
}
