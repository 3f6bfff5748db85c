import { type LuaFunction, toText } from "../../vm/index.ts";
import type { World } from "../../world/index.ts";
import type { Finding } from "../finding.ts";
import { fixForMissingName } from "../fixes.ts";
import { survey } from "../survey.ts";
import { type ModSource, type SourceFile, staticWarning } from "./mod-source.ts";
import type { FileFacts } from "./scan.ts";

/** Names that only a mod's environment has. A file that reads one is not meant to run among the globals. */
const MOD_ENVIRONMENT = /^(GLOBAL|env|modimport|MODROOT|modname|Add\w+(PostInit|PostConstruct))$/;

type Sight = "yes" | "no" | "only-global" | "undeclared";

/**
 * Finds reads of names that will not be there. `chunks` are the files that ran, each of which shows its real
 * environment, and `world` answers for the game's globals.
 */
export function findMissingNames(world: World, sources: ModSource[], chunks: Map<string, LuaFunction>): Finding[] {
  const allFacts = sources.flatMap(({ files }) => files.flatMap(({ facts }) => facts ?? []));
  const isSetSomewhere = (name: string) =>
    allFacts.some(({ assigned, strings }) => assigned.has(name) || strings.has(name));

  return sources.flatMap((source) =>
    source.files.flatMap((file) => {
      const chunk = chunks.get(source.luaPath(file.path));
      if (!file.facts || file.path === "modinfo.lua" || !(chunk || runsAmongGlobals(source, file))) return [];
      const sights = new Map<string, Sight>();
      const sees = (name: string, qualified: boolean) => {
        const key = `${qualified} ${name}`;
        if (!sights.has(key)) sights.set(key, survey(world, "sees", qualified ? undefined : chunk?.env, name));
        return sights.get(key) as Sight;
      };
      return findInFile(source, file.path, file.facts, sees, isSetSomewhere, allFacts);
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
): Finding[] {
  const findings: Finding[] = [];
  for (const { name, line, qualified, needsValue } of facts.reads) {
    const sight = sees(name, qualified);
    if (sight === "yes") continue;
    const isForgottenPrefix = sight === "only-global";
    if (isForgottenPrefix ? allFacts.some(({ assigned }) => assigned.has(name)) : isSetSomewhere(name)) continue;
    if (sight !== "undeclared" && (facts.tested.has(name) || !(needsValue || isForgottenPrefix))) continue;
    const message = isForgottenPrefix
      ? `'${name}' is not in the mod's environment, so it is nil here`
      : `'${name}' is not defined anywhere`;
    const fix = fixForMissingName(toText(name), isForgottenPrefix);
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
