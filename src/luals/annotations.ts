import { LuaFunction, toText, type Value } from "../vm/index.ts";
import type { FileTree } from "../world/index.ts";

const COMMENT = /^\s*---/;
const CLASS = /^---@class\s+([\w.]+)/;
const ASSIGNMENT = /^([A-Z_][\w.]*) = /;
/** dstlab's own modules, other than those that scenarios and specs call. */
const PRIVATE = /^dstlab\/(?!lab[./]|testing\/)/;

export interface ClassNote {
  /** The `---@class` line. */
  heading: string;
  lines: string[];
}

/** The `---` comments of the built-in library. */
export class Annotations {
  readonly classes = new Map<string, ClassNote>();
  readonly aliases: string[][] = [];
  private readonly assignments = new Map<string, string[]>();
  private readonly files = new Map<string, string[]>();

  constructor(tree: FileTree) {
    for (const file of tree.list().filter((path) => path.endsWith(".lua") && !PRIVATE.test(path))) {
      const lines = tree.read(file)?.toString("utf8").split("\n") ?? [];
      this.files.set(file, lines);
      lines.forEach((line, index) => {
        if (index > 0 && !COMMENT.test(line) && COMMENT.test(lines[index - 1])) this.note(above(lines, index), line);
      });
    }
  }

  /** The comment on the assignment to a name such as `ACTIONS` or `Lab.clock`. */
  ofName(name: string): string[] {
    return this.assignments.get(name) ?? [];
  }

  /** The comment above the line where a Lua function starts. */
  ofFunction(value: Value): string[] {
    const place = this.locate(value);
    return place ? above(place.lines, place.first) : [];
  }

  sourceOf(value: Value): string {
    const place = this.locate(value);
    return place?.lines.slice(place.first, place.last + 1).join("\n") ?? "";
  }

  private locate(value: Value): { lines: string[]; first: number; last: number } | undefined {
    const prototype = value instanceof LuaFunction ? value.prototype : undefined;
    const lines = prototype && this.files.get(toText(prototype.chunk.name).replace(/^@?(scripts\/)?/, ""));
    return prototype && lines && { lines, first: prototype.firstLine - 1, last: prototype.lastLine - 1 };
  }

  private note(comment: string[], statement: string): void {
    const name = classNameIn(comment);
    const assigned = ASSIGNMENT.exec(statement)?.[1];
    if (name !== undefined) this.noteClass(name, comment);
    else if (comment.some((line) => line.startsWith("---@alias"))) {
      this.aliases.push(comment.filter((line) => /^---(@alias|\s*\|)/.test(line)));
    } else if (assigned) this.assignments.set(assigned, comment);
  }

  /** A class that is spread over several files is annotated in each. */
  private noteClass(name: string, comment: string[]): void {
    const note = this.classes.get(name) ?? { heading: "", lines: [] };
    for (const line of comment) {
      if (CLASS.test(line)) note.heading = line.length > note.heading.length ? line : note.heading;
      else if (!/^---@(param|return)/.test(line) && !note.lines.includes(line)) note.lines.push(line);
    }
    this.classes.set(name, note);
  }
}

export function classNameIn(comment: string[]): string | undefined {
  return comment.flatMap((line) => CLASS.exec(line)?.[1] ?? [])[0];
}

function above(lines: string[], index: number): string[] {
  let start = index;
  while (start > 0 && COMMENT.test(lines[start - 1])) start--;
  return lines.slice(start, index).map((line) => line.trim());
}
