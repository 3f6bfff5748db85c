import { LuaFunction, toText, type Value } from "../vm/index.ts";
import { normalisePath } from "../world/files/lua-path.ts";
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

/** The `---` comments of the built-in library. They also describe the game's classes and values of the same names. */
export class Annotations {
  readonly classes = new Map<string, ClassNote>();
  readonly aliases: string[][] = [];
  private readonly assignments = new Map<string, string[]>();
  private readonly files = new Map<string, string[]>();
  private latest?: { file: string; lines?: string[] };

  /** With `game`, functions are looked for in the game's scripts, which have no annotations. */
  constructor(
    tree: FileTree,
    private readonly game?: FileTree,
  ) {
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
    return place?.isAnnotated ? above(place.lines, place.first) : [];
  }

  /** A class's name in its annotation, or else that of the variable in `local Health = Class(function(self)`. */
  nameOfClass(construct: Value): string | undefined {
    const place = this.locate(construct);
    if (place?.isAnnotated) return classNameIn(this.ofFunction(construct));
    return /(\w+)\s*=\s*Class\s*\(/.exec(place?.lines[place.first] ?? "")?.[1];
  }

  sourceOf(value: Value): string {
    const place = this.locate(value);
    return place?.lines.slice(place.first, place.last + 1).join("\n") ?? "";
  }

  private locate(value: Value): { lines: string[]; first: number; last: number; isAnnotated: boolean } | undefined {
    const prototype = value instanceof LuaFunction ? value.prototype : undefined;
    if (!prototype) return undefined;
    const file = toText(prototype.chunk.name).replace(/^@?(scripts[\\/])?/, "");
    const isAnnotated = !this.game || file.startsWith("dstlab/");
    const lines = isAnnotated ? this.files.get(file) : this.linesOfGame(file);
    return lines && { lines, first: prototype.firstLine - 1, last: prototype.lastLine - 1, isAnnotated };
  }

  private linesOfGame(file: string): string[] | undefined {
    if (this.latest?.file !== file) {
      this.latest = { file, lines: this.game?.read(normalisePath(file))?.toString("latin1").split("\n") };
    }
    return this.latest.lines;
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
      // The game's own class says what it inherits from, and how it is made.
      if (this.game && line.startsWith("---@overload")) continue;
      if (this.game && CLASS.test(line)) note.heading = `---@class ${name}`;
      else if (CLASS.test(line)) note.heading = line.length > note.heading.length ? line : note.heading;
      else if (!/^---@(param|return)/.test(line) && !note.lines.includes(line)) note.lines.push(line);
    }
    this.classes.set(name, note);
  }
}

function classNameIn(comment: string[]): string | undefined {
  return comment.flatMap((line) => CLASS.exec(line)?.[1] ?? [])[0];
}

function above(lines: string[], index: number): string[] {
  let start = index;
  while (start > 0 && COMMENT.test(lines[start - 1])) start--;
  return lines.slice(start, index).map((line) => line.trim());
}
