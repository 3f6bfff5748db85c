import { type LuaFunction, toText } from "../../vm/index.ts";
import { nearMiss, suggesting } from "../../world/errors/near-miss.ts";
import type { World } from "../../world/index.ts";
import type { Finding } from "../finding.ts";
import { fixForMissingName } from "../fixes.ts";
import { survey } from "../survey.ts";
import { type ModSource, type SourceFile, staticWarning } from "./mod-source.ts";
import type { FileFacts, GlobalRead } from "./scan.ts";

/** Names that only a mod's environment has. A file that reads one is not meant to run among the globals. */
const MOD_ENVIRONMENT = /^(GLOBAL|env|modimport|MODROOT|modname|Add\w+(PostInit|PostConstruct)|AddStategraph\w+)$/;

/** Names of single-player Don't Starve, which a mod for both games uses in functions that only that game calls. */
const SINGLE_PLAYER =
  /^(Get(Player|World|Clock|NightmareClock|SeasonManager|Ceiling|Map|Aporkalypse|VolcanoManager)|\w+_DLC)$/;

/** What the engine gives to world generation alone. */
const OF_GENERATION = /^(SEED|GEN_PARAMETERS|GEN_MODDATA|WorldSim|WORLDGEN_MAIN)$/;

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
  const generates = sources.some(({ mod }) => mod.files.has("modworldgenmain.lua"));
  const isSetSomewhere = (name: string) =>
    (generates && OF_GENERATION.test(name)) ||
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
  // ThePlayer and its kin are declared, and still nil at times.
  const isAlwaysSet = (name: string) => !/^The[A-Z]/.test(name);
  const missing = facts.reads.filter(({ name, qualified, needsValue, fallbackFor }) => {
    const sight = sees(name, qualified);
    const isNeverRead =
      fallbackFor && isAlwaysSet(fallbackFor.name) && sees(fallbackFor.name, fallbackFor.qualified) === "yes";
    if (sight === "yes" || isNeverRead) return false;
    const isForgottenPrefix = sight === "only-global";
    if (isForgottenPrefix ? allFacts.some(({ defined }) => defined.has(name)) : isSetSomewhere(name)) return false;
    return sight === "undeclared" || (!facts.tested.has(name) && (needsValue || isForgottenPrefix));
  });
  const isDead = ({ within }: GlobalRead) => within !== undefined && facts.unused.has(within);
  return missing.flatMap((read) => {
    const { name, line, qualified, within } = read;
    const isForgottenPrefix = sees(name, qualified) === "only-global";
    // Each forgotten prefix is a line to change. A name that is nowhere is one fault, however often it is read.
    const alike = isForgottenPrefix ? [read] : missing.filter((other) => other.name === name);
    if (read !== (alike.find((one) => !isDead(one)) ?? alike[0])) return [];
    const message = isForgottenPrefix
      ? `'${name}' is not in the mod's environment, so it is nil here`
      : `'${name}' is not defined anywhere`;
    const slip = isForgottenPrefix ? undefined : guess(name, facts);
    const others = [...new Set(alike.map((one) => one.line))].filter((other) => other !== line);
    const rest =
      others.length > 0 ? ` It is also read on line${others.length > 1 ? "s" : ""} ${others.join(", ")}.` : "";
    const fix = suggesting(slip, fixForMissingName(toText(name), isForgottenPrefix)) + rest;
    const doubt = isDead(read) ? `nothing calls the local function ${within} yet` : undefined;
    return { ...staticWarning("undeclared-global", source.place(path, line), message, fix), doubt };
  });
}

function runsAmongGlobals(source: ModSource, { path, facts }: SourceFile): boolean {
  const needsModEnvironment = facts?.reads.some(({ name, qualified }) => qualified || MOD_ENVIRONMENT.test(name));
  return (
    /^scripts\/(components|brains|stategraphs|behaviours|widgets|screens)\//.test(path) &&
    source.isReachable(path) &&
    !needsModEnvironment
  );
}
