import { fromText, withoutByteOrderMark } from "../../vm/index.ts";
import type { FileTree } from "../../world/index.ts";
import type { Place } from "../finding.ts";
import { parseLua } from "../static/syntax-tree.ts";

const DIRECTIVE = /--(?:\[=*\[|-*)\s*dstlab:\s*ignore\b((?:[ \t,]+\w[\w-]*)*)/;
const LINE_BREAK = /\r\n|\n\r|\r|\n/;

/** The mods' `-- dstlab: ignore KIND` comments. */
export class IgnoreComments {
  private readonly files = new Map<string, Map<number, string[]>>();

  constructor(private readonly filesOf: (mod: string) => FileTree | undefined) {}

  /** The kinds that comments name for this line, or undefined if it has no such comment. */
  kindsAt({ mod, file, line }: Place): string[] | undefined {
    if (mod === undefined || !file?.endsWith(".lua") || line === undefined) return undefined;
    const key = `${mod}/${file}`;
    if (!this.files.has(key)) {
      const source = this.filesOf(mod)?.read(fromText(file))?.toString("latin1") ?? "";
      this.files.set(key, kindsByLine(withoutByteOrderMark(source)));
    }
    return this.files.get(key)?.get(line);
  }
}

/** A comment after code is about its own line, and one that stands alone is about the next line of code. */
function kindsByLine(source: string): Map<number, string[]> {
  const kinds = new Map<number, string[]>();
  if (!DIRECTIVE.test(source)) return kinds;
  const lines = source.split(LINE_BREAK);
  const isCode = (text: string) => !/^\s*(--(?!\[=*\[.*\]=*\]\s*\S)|$)/.test(text);
  for (const { line, text } of commentsIn(source, lines)) {
    const named = DIRECTIVE.exec(text)?.[1];
    if (named === undefined) continue;
    const target = lines.findIndex((other, index) => index >= line - 1 && isCode(other)) + 1;
    kinds.set(target, [...(kinds.get(target) ?? []), ...(named.match(/[\w-]+/g) ?? [])]);
  }
  return kinds;
}

/** In a file that does not parse, a comment cannot be told from a string, so each line is taken for one. */
function commentsIn(source: string, lines: string[]): { line: number; text: string }[] {
  const comments = parseLua(source, { comments: true })?.comments;
  if (!comments) return lines.map((text, index) => ({ line: index + 1, text }));
  return comments.map(({ loc, raw }) => ({ line: loc?.start.line ?? 1, text: raw }));
}
