import type { Value } from "../../vm/index.ts";

/** One thing that a player or the world does. A trial is a list of them, played in a world that has just started. */
export interface Step {
  /** A name from lua/tools/dstlab/check/causes. */
  cause: string;
  subject: string;
  /** The other party: a prefab, "player" or "nobody". */
  other?: string;
  form?: string;
  /** Seeds `math.random`. 1 by default. */
  luck?: number;
}

export type Offer = Omit<Step, "subject">;

/** What the host knows of a cause. lua/tools/dstlab/check/causes.lua explains the fields. */
export interface Cause {
  name: string;
  phase: string;
  doing: string;
  keys: string;
  others?: string;
  routine?: boolean | "players";
  late?: boolean;
  alone?: boolean;
  doubt?: string;
}

/** What a step noted before it ended. */
export interface Notes {
  /** The prefabs that it spawned out of nothing. */
  conjured?: string[];
  /** The actions that it found on offer. */
  offers?: Step[];
  /** The RPCs that the mods sent, as forms of the cause `send`. */
  sent?: string[];
  applied?: boolean;
  spawned?: boolean;
  /** The prefab whose constructor was running. */
  spawning?: string;
  joining?: boolean;
  /** Whether it gave a player a screen on a dedicated server. */
  seated?: boolean;
  /** Set while it did something that the game does not. */
  unreal?: boolean;
  /** Whether it brought a task forward. */
  hurried?: boolean;
  /** The id of the action that it performed. */
  performed?: string;
  doubt?: string;
  /** The OnSave that returned something that cannot be saved, and the keys that lead to it. */
  saver?: { chunk?: string; line: number; last: number; keys: string[] };
}

export type Standing = "helper" | "item" | "thing";

/** A subject as it is now. */
export interface View {
  offers: Offer[];
  standing: Standing;
  /** The tag that a character needs to equip it. */
  wearer?: string;
}

export interface StageView {
  prefabs: string[];
  /** Whether the player can go on acting. */
  isFit: boolean;
  /** Whether nothing is left that would disturb another subject. */
  isCalm: boolean;
  /** The states that entities are in, and "projectile" while one flies. */
  doings: string[];
  /** The mods' pending tasks, and what kinds of entity they hold on to. */
  tasks: { fn: Value; captives: string[] }[];
}

export function keyOf({ cause, other = "", form = "" }: Offer): string {
  return `${cause}|${other}|${form}`;
}

/** The same for the forms of one cause. Each action is a kind of its own. */
export function kindOf(offer: Offer): string {
  return actionOf(offer) ? `${offer.cause} ${actionOf(offer)}` : offer.cause;
}

/** The id of the action that an offer performs. */
export function actionOf({ cause, form = "" }: Offer): string | undefined {
  return cause === "use" || cause === "perform" ? form.slice(0, form.lastIndexOf(" ")) : undefined;
}

export function describe({ subject, other, form = "" }: Step, { doing }: Cause): string {
  const party = other === "player" ? "a player" : other === "friend" ? "another player" : other;
  const words = [subject === "world" ? "the world" : subject, party, form.replace(/^([A-Z_\d]+) [a-z]+$/, "$1")];
  return (party ? doing : doing.replace(/ on \$2$/, "")).replace(/\$(\d)/g, (_, n) => words[n - 1] ?? "");
}
