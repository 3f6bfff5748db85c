import { type LuaFunction, toText } from "../../vm/index.ts";
import { nearMiss, suggesting } from "../../world/errors/near-miss.ts";
import type { World } from "../../world/index.ts";
import type { Finding } from "../finding.ts";
import { fixForMissingName } from "../fixes.ts";
import { survey } from "../survey.ts";
import { type ModSource, type SourceFile, staticWarning } from "./mod-source.ts";
import type { FileFacts } from "./scan.ts";

/** Names that only a mod's environment has. A file that reads one is not meant to run among the globals. */
const MOD_ENVIRONMENT = /^(GLOBAL|env|modimport|MODROOT|modname|Add\w+(PostInit|PostConstruct))$/;

/** Names of single-player Don't Starve, which a mod for both games uses in functions that only that game calls. */
const SINGLE_PLAYER =
  /^(Get(Player|World|Clock|NightmareClock|SeasonManager|Ceiling|Map|Aporkalypse|VolcanoManager)|\w+_DLC)$/;

type Sight = "yes" | "no" | "only-global" | "undeclared";

/**
 * Finds reads of names that will not be there. `chunks` are the files that ran, each of which shows its real
 * environment, and `world` answers for the game's globals.
 */
export function findMissingNames(world: World, sources: ModSource[], chunks: Map<string, LuaFunction>): Finding[] {
  const allFacts = sources.flatMap(({ files }) => files.flatMap(({ facts }) => facts ?? []));
  // Where the names of some globals are worked out, any field or string may become one.
  const isOpen = allFacts.some(({ definesUnknownNames }) => definesUnknownNames);
  const servesBothGames = allFacts.some(({ asksWhichGame }) => asksWhichGame);
  const isSetSomewhere = (name: string) =>
    (servesBothGames && SINGLE_PLAYER.test(name)) ||
    allFacts.some(
      ({ defined, assigned, strings }) => defined.has(name) || (isOpen && (assigned.has(name) || strings.has(name))),
    );
  let known: string[] | undefined;
  const guess = (name: string, facts: FileFacts) => {
    // A variable of another function is out of scope, not misspelt.
    if (facts.locals.has(name)) return undefined;
    known ??= [...survey<string[]>(world, "globals"), ...allFacts.flatMap(({ defined }) => [...defined])];
    return nearMiss(name, [...facts.locals, ...known]);
  };

  const hasLoader = allFacts.some(({ setsEnvironment }) => setsEnvironment.other);
  const environments = [...new Set([...chunks.values()].map(({ env }) => env))];

  return sources.flatMap((source) =>
    source.files.flatMap((file) => {
      const chunk = chunks.get(source.luaPath(file.path));
      if (!file.facts || file.path === "modinfo.lua" || !(chunk || runsAmongGlobals(source, file))) return [];
      const sights = new Map<string, Sight>();
      // A file that has not run may get any environment that the mod gives to others.
      const mayGet = !chunk && (hasLoader || file.facts.setsEnvironment.own) ? environments : [];
      const look = (name: string, qualified: boolean) =>
        mayGet.some((environment) => survey(world, "sees", environment, name) === "yes")
          ? "yes"
          : survey<Sight>(world, "sees", qualified ? undefined : chunk?.env, name);
      const sees = (name: string, qualified: boolean) => {
        const key = `${qualified} ${name}`;
        if (!sights.has(key)) sights.set(key, look(name, qualified));
        return sights.get(key) as Sight;
      };
      return findInFile(source, file.path, file.facts, sees, isSetSomewhere, allFacts, guess);
    }),
  );
}

function findInFile(
  source: ModSource,
  path: string,
  facts: FileFacts,
  sees: (name: string, qualified: boolean) => Sight,
  isSetSomewhere: (name: string) => boolean,
  allFacts: FileFacts[],
  guess: (name: string, facts: FileFacts) => string | undefined,
): Finding[] {
  const findings: Finding[] = [];
  for (const { name, line, qualified, needsValue } of facts.reads) {
    const sight = sees(name, qualified);
    if (sight === "yes") continue;
    const isForgottenPrefix = sight === "only-global";
    if (isForgottenPrefix ? allFacts.some(({ defined }) => defined.has(name)) : isSetSomewhere(name)) continue;
    if (sight !== "undeclared" && (facts.tested.has(name) || !(needsValue || isForgottenPrefix))) continue;
    const message = isForgottenPrefix
      ? `'${name}' is not in the mod's environment, so it is nil here`
      : `'${name}' is not defined anywhere`;
    const slip = isForgottenPrefix ? undefined : guess(name, facts);
    const fix = suggesting(slip, fixForMissingName(toText(name), isForgottenPrefix));
    findings.push(staticWarning("undeclared-global", source.place(path, line), message, fix));
  }
  return findings;
}

function runsAmongGlobals(source: ModSource, { path, facts }: SourceFile): boolean {
  const needsModEnvironment = facts?.reads.some(({ name, qualified }) => qualified || MOD_ENVIRONMENT.test(name));
  return (
    /^scripts\/(components|brains|stategraphs|behaviours|widgets|screens)\//.test(path) &&
    source.isReachable(path) &&
    !needsModEnvironment
  );
}
