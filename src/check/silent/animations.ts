import { posix } from "node:path";
import { type ArtUse, hashText } from "../../engine/index.ts";
import { toText } from "../../vm/index.ts";
import { likelyName, nearMiss, suggesting } from "../../world/errors/near-miss.ts";
import { normalisePath, splitModPath } from "../../world/files/lua-path.ts";
import { readGameList, readGameNames } from "../../world/game-names.ts";
import type { Finding, Place } from "../finding.ts";
import type { ModSource } from "../static/mod-source.ts";
import { holds, ModArt, type Zip } from "./mod-art.ts";
import { silentWarning } from "./warning.ts";

/** Names that mods give on purpose, to have nothing drawn. */
const NOTHING = /^(|nil|none|null|empty|blank|invisible|nothing)$/i;

interface Problem {
  message: string;
  fix: string;
}

/** Judges the banks, builds and animations that running mods ask for, by what their zips hold. */
export class AnimationJudge {
  private readonly seen = new Set<string>();
  private gameArt?: Set<string>;

  constructor(private readonly sources: ModSource[]) {}

  judge(use: ArtUse): Finding | undefined {
    const { kind, name, bank, callers } = use;
    const key = `${kind} ${name} ${kind === "animation" ? bank : ""} ${callers[0].chunk}:${callers[0].line}`;
    if (this.seen.has(key) || NOTHING.test(name)) return undefined;
    this.seen.add(key);
    const caller = this.callerOf(use);
    const problem =
      caller && (kind === "animation" ? this.animationProblem(use) : this.fileProblem(use, caller.source));
    if (!problem) return undefined;
    const findingKind = `unknown-${kind === "override" ? "build" : kind}`;
    return silentWarning(findingKind, caller.place, toText(problem.message), toText(problem.fix));
  }

  private get zips(): Zip[] {
    return this.sources.flatMap((source) => ModArt.of(source).zips);
  }

  /** The mod's line that has the name, else the one that made the call. A name from the library is not the mod's fault. */
  private callerOf({ name, callers }: ArtUse): { source: ModSource; place: Place } | undefined {
    const inMods = callers.map(({ chunk, line }) => {
      const { folder, file = "" } = splitModPath(normalisePath(chunk.replace(/^@/, ""))) ?? {};
      const source = this.sources.find(({ mod }) => mod.folder === folder);
      const quotes = source?.lines(file)[(line ?? 0) - 1]?.split(/["']/).includes(name);
      return source && { source, place: source.place(file, line), quotes };
    });
    return inMods.find((caller) => caller?.quotes) ?? inMods[0];
  }

  private animationProblem({ name, bank }: ArtUse): Problem | undefined {
    if (typeof bank !== "string" || this.isGames(bank)) return undefined;
    const id = hashText(bank) | 0;
    const names = this.zips.flatMap(({ banks }) => banks.get(id)?.animations ?? []);
    if (names.length === 0 || holds(names, name)) return undefined;
    if (this.sources.some((source) => ModArt.of(source).hasUnknownArt) && !nearMiss(name, names)) return undefined;
    const all = [...new Set(names)];
    const guess = all.length === 1 ? all[0] : likelyName(name, all);
    return {
      message: `the bank '${bank}' has no animation '${name}', so the entity is invisible while it plays`,
      fix: suggesting(guess, `The bank has ${all.slice(0, 8).join(", ")}${all.length > 8 ? " and more" : ""}.`),
    };
  }

  private fileProblem(use: ArtUse, source: ModSource): Problem | undefined {
    const { name } = use;
    if (this.isGames(name)) return undefined;
    const kind = use.kind === "bank" ? "bank" : "build";
    const effect = use.kind === "override" ? "its symbols are not drawn" : "the entity is invisible";
    const holders = this.zips.filter((zip) => has(zip, kind, name));
    if (holders.length > 0) {
      if (holders.some(isDeclared)) return undefined;
      const [{ path }] = holders;
      const message = `the ${kind} '${name}' is in ${path}, which no Asset declares, so ${effect}`;
      return { message, fix: `Add Asset("ANIM", "${path}") to the prefab's assets.` };
    }

    const art = ModArt.of(source);
    const namesIn = ({ banks, build }: Zip) =>
      (kind === "bank" ? [...banks.values()].map((bank) => bank.name) : [build]).flatMap((one) => one ?? []);
    const namesake = art.zips.find(({ path }) => posix.parse(path).name === name);
    // A declared zip that is absent has a finding of its own.
    if (!namesake && source.mentions(`anim/${name}.zip`)) return undefined;
    // Some mods name a zip of animations here to be safe, which does nothing and loses nothing.
    if (use.kind === "override" && namesake && namesake.build === undefined) return undefined;
    const slip = nearMiss(name, art.zips.flatMap(namesIn));
    const partner = art.zips.find((zip) =>
      kind === "bank"
        ? has(zip, "build", String(use.build))
        : use.kind === "build" && has(zip, "bank", String(use.bank)),
    );
    const [beside] = [namesake, partner].flatMap((zip) => (zip ? namesIn(zip) : []));
    // With no tie to the mod's own art, the name may be another mod's, or new in the game.
    const guess = slip ?? (art.hasUnknownArt ? undefined : (beside ?? nearMiss(name, this.gameArt ?? [])));
    if (guess === undefined) return undefined;
    return {
      message: `neither the mod's zips nor the game has a ${kind} '${name}', so ${effect}`,
      fix: suggesting(guess, `A ${kind} keeps the name that it was exported with, whatever its zip is called.`),
    };
  }

  private isGames(name: string): boolean {
    this.gameArt ??= readGameArt();
    return this.gameArt.has(name.toLowerCase());
  }
}

/** The scripts put many names together as they run, most often to match a zip or a prefab. */
function readGameArt(): Set<string> {
  const zips = [...readGameNames("assets")].flatMap((path) => /([^/]+)\.zip$/.exec(path)?.[1] ?? []);
  return new Set([...readGameNames("art"), ...zips, ...readGameList("prefabs")].map((name) => name.toLowerCase()));
}

function has({ banks, build }: Zip, kind: "bank" | "build", name: string): boolean {
  return kind === "bank" ? banks.has(hashText(name) | 0) : build?.toLowerCase() === name.toLowerCase();
}

/** Whether a string in the mod is the zip's path, or could be the end of it. */
function isDeclared({ path, source }: Zip): boolean {
  const isEndOfPath = (text: string) =>
    text.endsWith(".zip") && (text.includes("%") || path.toLowerCase().endsWith(posix.basename(text).toLowerCase()));
  return source.files.some(({ facts }) => [...(facts?.strings.keys() ?? [])].some(isEndOfPath));
}
