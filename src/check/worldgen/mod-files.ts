import type { GenerationRun } from "../../world/generation/generation-run.ts";
import type { Place } from "../finding.ts";
import type { ModSource } from "../static/mod-source.ts";

export const ENTRY = "modworldgenmain.lua";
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
