import type { World, WorldOptions } from "../../world/index.ts";
import type { Findings } from "../finding.ts";
import type { ModSource } from "../static/mod-source.ts";
import type { Coverage } from "./coverage.ts";
import type { HookFinder } from "./hooks.ts";
import type { LibraryIndex } from "./library-index.ts";
import type { Session } from "./session.ts";
import type { Standing, Step } from "./step.ts";
import type { Subject } from "./subjects.ts";

/** What the parts of one search share: the world, and what has been learnt of it. */
export interface Grounds {
  readonly session: Session;
  readonly world: World;
  readonly options: WorldOptions;
  readonly sources: ModSource[];
  readonly findings: Findings;
  readonly coverage: Coverage;
  readonly hooks: HookFinder;
  readonly index: LibraryIndex;
  /** Whether some of the mods' code was left out after an error. */
  readonly isIncomplete: boolean;
  readonly isOnBoat?: boolean;
  readonly subjects: Map<string, Subject>;
  readonly recipes: Map<string, Subject>;
  readonly standings: Map<string, Standing>;
  /** For a prefab, a trial in which other code spawns it. */
  readonly makers: Map<string, Step[]>;
}
