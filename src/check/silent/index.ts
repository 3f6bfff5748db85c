import { atlasElements } from "../../engine/index.ts";
import { fromText } from "../../vm/index.ts";
import type { WorldOptions } from "../../world/index.ts";
import { ask } from "../../world/lua-data.ts";
import type { Finding, Findings } from "../finding.ts";
import type { FurtherPass, PassContext } from "../running/further-pass.ts";
import { failureOf } from "../running/session.ts";
import type { ModSource } from "../static/mod-source.ts";
import { survey } from "../survey.ts";
import { type ActionFunction, findResultlessActions } from "./action-results.ts";
import { AnimationJudge } from "./animations.ts";
import { type Character, findCharacterGaps } from "./characters.ts";
import { findDeadHooks, type Hook } from "./hooks.ts";
import { findMissingImages } from "./images.ts";
import { type Looks, LooksJudge } from "./prefabs.ts";
import { findRecipeGaps, type Recipe } from "./recipes.ts";
import { readVocabulary, type Vocabulary } from "./vocabulary.ts";

interface Registered {
  prefabs: string[];
  hooks: Hook[];
  characters: Character[];
}

/** The options for worlds in which art that is not there becomes a finding. */
export function watchingArt(options: WorldOptions, sources: ModSource[], findings: Findings): WorldOptions {
  const animations = new AnimationJudge(sources);
  return {
    ...options,
    art(use) {
      const finding = animations.judge(use);
      if (finding) findings.add(finding);
    },
  };
}

/** Finds what is broken without a crash, in what the loaded mods have registered. */
export const silentPass: FurtherPass = (context) => {
  const { session, loader, setting, findings } = context;
  if (setting.half === "hosted") return;
  const { world } = session;
  const vocabulary = readVocabulary(world, loader.sources);
  const recipes = survey<Recipe[]>(world, "recipes");
  const actions = survey<ActionFunction[]>(world, "action_functions");
  for (const source of loader.sources) {
    const { prefabs, hooks, characters } = survey<Registered>(world, "registered", source.folder);
    const found = [...findResultlessActions(source, actions), ...findMissingImages(source)];
    // What was left out after an error may be what supplies a name.
    if (!loader.isIncomplete) {
      found.push(
        ...findDeadHooks(source, hooks, vocabulary),
        ...findRecipeGaps(source, recipes, vocabulary),
        ...findCharacterGaps(source, characters),
        ...inspectPrefabs(context, source, prefabs, vocabulary),
      );
    }
    for (const finding of found) findings.add(finding);
  }
};

function inspectPrefabs(context: PassContext, source: ModSource, prefabs: string[], vocabulary: Vocabulary): Finding[] {
  const { session, setting } = context;
  const { world } = session;
  const judge = new LooksJudge(source, vocabulary, (path) => {
    const xml = world.sandbox.readBytes(fromText(path));
    return xml && atlasElements(xml.toString("utf8"));
  });
  const inspect = (prefab: string, ticks: number) => {
    let looks: Looks = {};
    // A failure here is for the search to judge.
    const failure = failureOf(() => {
      looks = ask(world, "dstlab/check/looks", "of", prefab, ticks);
    });
    if (failure && ticks > 0) session.reset();
    return judge.judge(prefab, looks).map((finding) => ({ ...finding, subject: prefab }));
  };
  setting.progress(`${source.folder}: names and icons`);
  const wanted = prefabs.filter((prefab) => setting.only?.includes(prefab) ?? true);
  // Some prefabs finish themselves in their first ticks, which are worth running only when something is amiss.
  const found = wanted.flatMap((prefab) => (inspect(prefab, 0).length > 0 ? inspect(prefab, 2) : []));
  if (failureOf(() => world.step())) session.reset();
  return found;
}
