import type { Finding } from "../finding.ts";
import { FIX_FOR_THE_PLAYER } from "../fixes.ts";
import { type ModSource, staticWarning } from "./mod-source.ts";

const SERVER_FILE = /^scripts\/(components|brains|behaviours|stategraphs)\/(?!.*_(replica|client)\.lua$)/;
const CLIENT_FILE = /(^|\/)(widgets|screens)\/|_(replica|client|classified)\.lua$/;

/** Finds ThePlayer used without a test in code that servers run. */
export function findThePlayerOnServer(source: ModSource): Finding[] {
  if (source.mod.info.clientOnly) return [];
  return source.files.flatMap(({ path, facts }) => {
    if (!facts || !source.isReachable(path) || CLIENT_FILE.test(path)) return [];
    return facts.unguardedPlayerUses
      .filter(({ onServer }) => onServer || SERVER_FILE.test(path))
      .map(({ line }) =>
        staticWarning(
          "the-player-on-server",
          source.place(path, line),
          "ThePlayer is used in code that a server runs, and it is nil on a dedicated server",
          FIX_FOR_THE_PLAYER,
        ),
      );
  });
}
