/** One trial of one subject, as lua/tools/dstlab/check.lua plans it. */
export interface Job {
  suite: "world" | "player" | "prefab" | "action" | "recipe";
  subject: string;
  trial: string;
  detail?: string;
  /** The folder of the mod that adds or patches the subject. */
  mod?: string;
  /** A prop is an ordinary thing from the library that no mod names. */
  role?: "added" | "patched" | "prop";
  /** The tag that a character needs to equip the subject. */
  wearer?: string;
}

/** A trial of the world itself, with these prefabs in it. */
export function worldJob(trial: string, prefabs: string[] = []): Job {
  return { suite: "world", subject: "world", trial, detail: prefabs.join("\n") };
}

/** What a job noted before it ended. */
export interface Notes {
  phase: string;
  doing: string;
  /** The jobs that follow from it. */
  jobs: Job[];
  spawned?: boolean;
  persists?: boolean;
  standing?: "alone" | "helper" | "item" | "unknown";
  /** Set while the job was getting its player, before it touched its subject. */
  preparing?: boolean;
  /** The id of the mod's action that it performed. */
  performed?: string;
  /** A recipe's ingredients and products that are not prefabs. */
  unknown?: string[];
}
