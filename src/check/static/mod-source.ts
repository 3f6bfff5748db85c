import { posix } from "node:path";
import { fromText, toText } from "../../vm/index.ts";
import { type LoadedMod, UsageError, type World } from "../../world/index.ts";
import { BYTE_ORDER_MARK, hasByteOrderMark } from "../../world/mods/loading-rules.ts";
import type { Finding, Place } from "../finding.ts";
import { type FileFacts, scanLua } from "./scan.ts";

export interface SourceFile {
  /** Relative to the mod, in Lua's bytes. */
  path: string;
  facts?: FileFacts;
  hasByteOrderMark?: boolean;
  /** Why Lua cannot load it. */
  fault?: { kind: string; message: string; line?: number };
}

const ENTRY_POINTS = ["modinfo.lua", "modmain.lua", "modworldgenmain.lua", "modservercreationmain.lua"];

/** A mod's Lua files, parsed. */
export class ModSource {
  readonly folder: string;
  readonly files: SourceFile[];
  /** Every file of the mod, by its path in lower case. */
  readonly pathsByLowerCase: Map<string, string>;
  private readonly mentionedNames = new Set<string>();
  private readonly linesByPath = new Map<string, string[]>();

  constructor(
    world: World,
    readonly mod: LoadedMod,
  ) {
    const paths = mod.files.list();
    this.folder = toText(mod.folder);
    this.pathsByLowerCase = new Map(paths.map((path) => [path.toLowerCase(), path]));
    this.files = paths.filter((path) => /(^|\/)[^./][^/]*\.lua$/.test(path)).map((path) => this.parse(world, path));
    for (const { facts } of this.files) {
      for (const text of facts?.strings.keys() ?? []) this.mentionedNames.add(moduleNameOf(text));
    }
  }

  luaPath(path: string): string {
    return `../mods/${this.mod.folder}/${path}`;
  }

  /** A file's text in Lua's bytes, and none if it is absent. */
  read(path: string): string {
    return this.mod.files.read(path)?.toString("latin1") ?? "";
  }

  lines(path: string): string[] {
    const lines = this.linesByPath.get(path) ?? this.read(path).split(/\r\n|\n\r|\r|\n/);
    this.linesByPath.set(path, lines);
    return lines;
  }

  /** Whether the game loads this file by itself, or a string in the mod could name it. */
  isReachable(path: string): boolean {
    const name = moduleNameOf(path);
    return ENTRY_POINTS.includes(path) || this.mentionedNames.has(name.replace(/_replica$/, ""));
  }

  mentions(text: string): boolean {
    return this.files.some(({ facts }) => facts?.strings.has(text));
  }

  /** Where a string first stands, in files that the game loads. */
  placeOf(text: string): Place {
    const bytes = fromText(text);
    const holders = this.files.filter(({ facts }) => facts?.strings.has(bytes));
    const file = holders.find(({ path }) => this.isReachable(path)) ?? holders[0];
    return file ? this.place(file.path, file.facts?.strings.get(bytes)) : { mod: this.folder };
  }

  /** The strings that the files which the game loads give to these functions. */
  argumentsOf(callees: RegExp): { text: string; place: Place }[] {
    return this.files.flatMap(({ path, facts }) =>
      (facts && this.isReachable(path) ? facts.arguments : [])
        .filter(({ callee }) => callees.test(callee))
        .map(({ text, line }) => ({ text: toText(text), place: this.place(path, line) })),
    );
  }

  /** Where a string is given to one of these functions, or else where it first stands. */
  placeOfArgument(callees: RegExp, text: string): Place {
    return this.argumentsOf(callees).find((argument) => argument.text === text)?.place ?? this.placeOf(text);
  }

  /** The first line of a file that has all these pieces. */
  placeOfText(path: string, ...pieces: string[]): Place | undefined {
    const index = this.lines(path).findIndex((line) => pieces.every((piece) => line.includes(piece)));
    return index < 0 ? undefined : this.place(path, index + 1);
  }

  /** Whether the source has such a prefab, though an option may have left it out of this run. */
  declaresPrefab(name: string): boolean {
    return this.declarationOf(name) !== undefined;
  }

  /** The game drops the folders from a name such as "common/inventory/axe". */
  declarationOf(prefab: string): Place | undefined {
    return this.argumentsOf(/^Prefab$/).find(({ text }) => posix.basename(text) === prefab)?.place;
  }

  /** The keys that the source sets in one of the tables of STRINGS. */
  keysSetIn(table: string): Map<string, Place> {
    const entries = this.files.flatMap(({ path, facts }) =>
      (facts?.keys ?? [])
        .filter((entry) => entry.table === table)
        .map(({ key, line }) => [toText(key), this.place(path, line)] as const),
    );
    return new Map(entries);
  }

  /** Where a prefab file has a prefab's name, or else the longest piece of it. A file of that name wins. */
  placeOfPrefab(name: string): Place {
    const bytes = fromText(name);
    const pieces = this.files
      .filter(({ path }) => path.startsWith("scripts/prefabs/") && this.isReachable(path))
      .flatMap(({ path, facts }) => [...(facts?.strings ?? [])].map(([text, line]) => ({ path, text, line })))
      .filter(({ text }) => text.length > 2 && bytes.includes(text));
    const score = ({ path, text }: { path: string; text: string }) => text.length + (path.includes(text) ? 0.5 : 0);
    const [longest] = pieces.sort((a, b) => score(b) - score(a));
    return longest ? this.place(longest.path, longest.line) : this.placeOf(name);
  }

  place(path: string, line?: number): Place {
    return { mod: this.folder, file: toText(path), line };
  }

  private parse(world: World, path: string): SourceFile {
    let text: string;
    try {
      text = this.read(path);
    } catch (error) {
      if (error instanceof UsageError) return { path, fault: { kind: "unreadable-file", message: error.message } };
      throw error;
    }
    const compiled = world.guard(() => world.sources.compile(text, this.luaPath(path)));
    if (typeof compiled !== "string") return { path, facts: scanLua(text), hasByteOrderMark: hasByteOrderMark(text) };
    const { line, message = compiled } = world.sources.syntaxFaults.get(compiled) ?? {};
    return {
      path,
      fault: { kind: /saved as UTF/.test(message) ? "encoding" : "syntax", message: toText(message), line },
    };
  }
}

function moduleNameOf(text: string): string {
  const name = posix.basename(text.replaceAll("\\", "/")).replace(/\.lua$/, "");
  return name.slice(name.lastIndexOf(".") + 1);
}

export function staticWarning(kind: string, place: Place, message: string, fix?: string): Finding {
  return { severity: "warning", kind, phase: "static", message, ...place, stack: [], fix, doing: "reading the source" };
}

/** Files that Lua cannot load. One that nothing names does no harm yet. */
export function findUnloadableFiles(source: ModSource): Finding[] {
  return source.files.flatMap(({ path, fault, hasByteOrderMark }): Finding | [] => {
    if (hasByteOrderMark && source.isReachable(path)) {
      return { ...BYTE_ORDER_MARK, phase: "engine", ...source.place(path, 1), stack: [] };
    }
    if (!fault) return [];
    const reachable =
      source.isReachable(path) && (path.startsWith("scripts/") || source.mentions(path) || !path.includes("/"));
    return {
      ...staticWarning(fault.kind, source.place(path, fault.line), fault.message),
      severity: reachable ? "error" : "warning",
      phase: "parse",
      doubt: reachable ? undefined : "nothing in the mod seems to load this file",
    };
  });
}
