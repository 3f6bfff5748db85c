import type { Diagnosed } from "./to-finding.ts";

/** What is known of the shortest trial that fails. */
export interface Evidence {
  /** The doubt of a step that no player and nothing in the game takes. */
  invented?: string;
  /** Whether the failure is in code or data of a mod, or was seen not to happen without the mods. */
  isBlamed: boolean;
  /** A prefab that the trial spawned, and that the game would have some code set up first. */
  unmade?: string;
  /** A structure that the trial spawned where its recipe does not let it be built. */
  misplaced?: string;
  /** A prefab that the trial spawned on a server, and that only players' games spawn. */
  forClients?: string;
  /** Whether the failing code asks for the boat under a prefab that stood on land. */
  lacksBoat: boolean;
  clientOnly: boolean;
  hosted: boolean;
  library: "built-in" | "game";
  /** Whether some of the mods' code was left out after an error. */
  isIncomplete: boolean;
}

export const NEEDS_A_BOAT = "this code asks for a boat, and check has one only with --game";
export const FOLLOWS_FROM_OMISSION = "code that failed earlier was left out, and this may follow from that";

/** Why a failure is only a warning. None when the unmodded game or a player can bring it about. */
export function doubtAbout({ finding, dependsOnSetUp }: Diagnosed, evidence: Evidence): string | undefined {
  if (evidence.invented) return evidence.invented;
  if (finding.file !== undefined && !dependsOnSetUp) return undefined;
  if (evidence.clientOnly && !evidence.hosted) return "this is a client-only mod, and this was a dedicated server";
  if (evidence.library === "built-in" && evidence.hosted) {
    return "the built-in library has only part of a player's screen; --game settles it";
  }
  if (evidence.lacksBoat) return NEEDS_A_BOAT;
  if (evidence.isIncomplete) return FOLLOWS_FROM_OMISSION;
  if (!evidence.isBlamed) return "no line of the mod is on the stack";
  if (evidence.misplaced) return `check put ${evidence.misplaced} where its recipe does not let it be built`;
  if (evidence.forClients) return `only players' games spawn ${evidence.forClients}`;
  return evidence.unmade && unmadeDoubt(evidence.unmade);
}

export function unmadeDoubt(prefab: string): string {
  return `other code sets ${prefab} up after spawning it, and check spawned it alone`;
}
