import type { GenerationRun } from "../../world/generation/generation-run.ts";
import type { Finding, Place } from "../finding.ts";
import { type ModSource, staticWarning } from "../static/mod-source.ts";

const ENTRY = "modworldgenmain.lua";
const GENERATION_HOOK = /^Add(Room|Task|TaskSet|Level)PreInit(Any)?$/;
/** How far above a name the word that says what it is for may stand. */
const LINES_OF_CONTEXT = 4;

export interface GenerationFile {
  source: ModSource;
  path: string;
  /** Without comments. */
  lines: string[];
}

/** Whether a mod has code that generation runs. */
export function touchesGeneration({ mod, files }: ModSource, gameHas: (script: string) => boolean): boolean {
  if (mod.info.clientOnly || mod.neededBy) return false;
  const takesPlaceOfGames = (path: string) => path.startsWith("scripts/map/") && gameHas(path.slice("scripts/".length));
  return files.some(({ path, facts }) => (path === ENTRY ? (facts?.reads.length ?? 0) > 0 : takesPlaceOfGames(path)));
}

/** Generation never runs modmain.lua, so what a mod with no other file says there about rooms does nothing. */
export function findHooksInModmain(source: ModSource): Finding[] {
  const fileAt = (path: string) => source.files.find((file) => file.path === path);
  if (fileAt(ENTRY) || source.mod.neededBy) return [];
  const hook = fileAt("modmain.lua")?.facts?.reads.find(({ name }) => GENERATION_HOOK.test(name));
  if (!hook) return [];
  const message = `${hook.name} in modmain.lua changes no world, since generation does not run that file`;
  return [
    staticWarning("worldgen-in-modmain", source.place("modmain.lua", hook.line), message, `Move it to ${ENTRY}.`),
  ];
}

/** The mods' files that a run of generation loaded, for finding where they give a name. */
export class GenerationFiles {
  readonly files: GenerationFile[];

  constructor(sources: ModSource[], run: GenerationRun) {
    this.files = [...run.sources.modChunks.keys()].flatMap((loaded) => {
      const source = sources.find((one) => loaded.startsWith(one.luaPath("")));
      const path = loaded.slice(source?.luaPath("").length);
      return source ? { source, path, lines: withoutComments(source.read(path)).split(/\r\n|\r|\n/) } : [];
    });
  }

  /** Where a name stands as a string, a key or a field. With `after`, only just after text of that pattern. */
  placeOf(name: string, after?: RegExp): Place | undefined {
    const word = name.replace(/\W/g, "\\$&");
    const mention = new RegExp(`["']${word}["']|(^|[{,\\s])${word}\\s*=[^=]|\\.${word}\\b(?!\\s*\\()`);
    for (const { source, path, lines } of this.files) {
      const contextOf = (index: number) => lines.slice(Math.max(index - LINES_OF_CONTEXT, 0), index + 1).join("\n");
      const index = lines.findIndex((line, at) => mention.test(line) && (after?.test(contextOf(at)) ?? true));
      if (index >= 0) return source.place(path, index + 1);
    }
    return undefined;
  }

  /** Where to send a user when no line is known. */
  get entry(): Place {
    const [first] = this.files;
    return first ? first.source.place(first.path) : {};
  }
}

function withoutComments(text: string): string {
  const stringOrComment = /"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|--\[(=*)\[[\s\S]*?\]\1\]|--[^\r\n]*/g;
  return text.replace(stringOrComment, (found) => (found.startsWith("--") ? found.replace(/[^\r\n]/g, "") : found));
}
