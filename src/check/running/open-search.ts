import type { Failure, World, WorldOptions } from "../../world/index.ts";
import type { Findings, Place } from "../finding.ts";
import type { Loader } from "../loader.ts";
import type { ModSource } from "../static/mod-source.ts";
import type { Coverage } from "./coverage.ts";
import type { Effort } from "./effort.ts";
import { Search } from "./search.ts";
import { failureOf } from "./session.ts";
import type { Subject } from "./subjects.ts";

export interface SearchOptions {
  options: WorldOptions;
  sources: ModSource[];
  effort: Effort;
  /** Subjects to try, when not all. */
  only?: string[];
  /** Files whose subjects go first. */
  edited?: Place[];
  /** For the two passes of mods that tell a dedicated server from a hosting player's game: which one this is. */
  half?: "dedicated" | "hosted";
  /** For the hosted half: the subjects that failed beside a HUD on the dedicated server. */
  suspects?: string[];
  /** Whether the trials take place on a boat at sea. It needs the game's scripts. */
  isOnBoat?: boolean;
  /** Sees each world as soon as it has started. */
  onStarted?(world: World): void;
  /** `share` is how much of this search's budget is spent. */
  progress(text: string, share?: number): void;
}

const LAUNCH_BOAT = `local x, z = require("dstlab/check/stage").at()
Lab.terrain("ocean", x - 24, z - 24, x + 24, z + 24)
Lab.spawn("boat", x, z)`;

/** A callback that fails in every world, or for every player, would fail every trial. It is left out instead. */
export function openSearch(setting: SearchOptions, loader: Loader, findings: Findings, coverage: Coverage) {
  let isOpeningSound = true;
  for (;;) {
    setting.progress("loading");
    const session = loader.start();
    if (!session) return undefined;
    setting.onStarted?.(session.world);
    if (setting.isOnBoat) failureOf(() => session.world.evaluate(LAUNCH_BOAT));
    const { sources, isIncomplete } = loader;
    const search = new Search({ ...setting, session, sources, findings, coverage, isIncomplete });
    const subjects: Subject[] = search.plan();
    const failure: Failure | undefined = isOpeningSound ? search.open() : undefined;
    if (!failure) return { search, subjects };
    isOpeningSound = search.trial.steps.at(-1)?.cause !== "leave" && loader.leaveOutCallback(failure);
  }
}
