// Reads names out of the game's scripts: parameters, fields, tags and events, and the constants that callers pass.
import type { LuaFunction, Table } from "../../src/vm/index.ts";
import type { World } from "../../src/world/world.ts";
import { FUNCTION_FILES, globalFunctions, methodsOf } from "./subjects.ts";

export type Use = "function" | "entity" | "point" | "number" | "list" | "record" | "flag";

/** A parameter, a field or a key of a record. */
export interface Slot {
  name: string;
  use?: Use;
  isOptional?: boolean;
  /** Constants that the game's scripts put there. */
  constants: string[];
  /** The components that an entity there is asked for. */
  components?: string[];
  keys?: Slot[];
}

export interface Survey {
  methods: Record<string, Slot[]>;
  /** Every field that is not private by its name. */
  fields: string[];
  /** The fields that other files set, or that are only read. */
  settings: Slot[];
  /** Other components: on its own entity, on any entity, and the `component.field`s that it reads. */
  company: string[];
  strangers: string[];
  foreignFields: string[];
  tags: string[];
  stateTags: string[];
  worldState: string[];
  events: string[];
  eventKeys: Slot[];
}

const CONSTANT = /^(-?[\d.]+|true|false|"\w+"|(?!TUNING|STRINGS)[A-Z_]+\.[A-Z_]+)$/;
const MOST_CONSTANTS = 8;

const unique = (names: string[]) => [...new Set(names)].sort();
const all = (text: string, pattern: RegExp) => unique(Array.from(text.matchAll(pattern), (match) => match[1]));
const withoutComments = (text: string) =>
  text.replace(/--\[(=*)\[[\s\S]*?\]\1\]|--.*/g, (comment) => comment.replace(/[^\n]/g, ""));

function useOf(expression: string, text: string): Use | undefined {
  const it = `(?<![\\w.])${expression.replaceAll(".", "\\.")}\\b`;
  const uses: [Use, string][] = [
    ["function", `${it}\\(`],
    [
      "entity",
      `${it}(\\.(components|replica|Transform|entity|prefab|GUID|sg|Physics|AnimState)\\b|:(\\w*Tags?|IsValid|PushEvent|GetPosition)\\()`,
    ],
    ["point", `${it}(\\.[xz]\\b|:Get\\(\\))`],
    ["list", `pairs\\(${it}\\)|#${it}(?!\\.)|${it}\\[`],
    ["record", `${it}\\.\\w`],
    ["number", `${it}\\s*[-+*/<>%]|[-+*/<>]=?\\s*${it}|math\\.\\w+\\(([^()]*,\\s*)?${it}\\s*[,)]|${it} or \\d`],
    ["flag", `(if|not|and|or) ${it} (then|and|or)|not ${it}\\s|${it} [=~]= (true|false)`],
  ];
  return uses.find(([, pattern]) => new RegExp(pattern).test(text))?.[0];
}

function slotOf(name: string, expression: string, text: string, constants: string[] = []): Slot {
  const it = `(?<![\\w.])${expression.replaceAll(".", "\\.")}\\b`;
  const use = useOf(expression, text);
  const keys = use === "record" && !/\..*\./.test(expression) ? all(text, new RegExp(`${it}\\.(\\w+)`, "g")) : [];
  return {
    name,
    use,
    isOptional: new RegExp(`${it} ([=~]= nil|or |and |then)|not ${it}\\s`).test(text),
    constants: unique(constants.filter((one) => CONSTANT.test(one))).slice(0, MOST_CONSTANTS),
    components: all(text, new RegExp(`${it}\\.(?:components|replica)\\.(\\w+)`, "g")),
    keys: keys.map((key) => slotOf(key, `${expression}.${key}`, text)),
  };
}

export class Surveyor {
  private readonly texts = new Map<string, string>();
  /** By `receiver.name`, the argument lists of calls and the values of assignments all over the game. */
  private readonly calls = new Map<string, string[][]>();
  private readonly assignments = new Map<string, string[]>();

  constructor(private readonly world: World) {
    const add = <T>(map: Map<string, T[]>, key: string, value: T) => map.get(key)?.push(value) ?? map.set(key, [value]);
    const files = world.library.scripts
      .list()
      .filter((file) => /^(prefabs|components|stategraphs)\/.*\.lua$/.test(file));
    for (const text of files.map((file) => this.textOf(file))) {
      for (const [, receiver, name, list] of text.matchAll(/\b(?:(\w+):)?([A-Z]\w+)\(([^(){}\n]*)\)/g)) {
        add(this.calls, `${receiver ?? ""}.${name}`, list.trim() === "" ? [] : list.trim().split(/\s*,\s*/));
      }
      for (const [, key, value] of text.matchAll(/\b(\w+\.\w+) *=(?!=) *(.*)/g))
        add(this.assignments, key, value.trim());
    }
  }

  survey(subject: string): Survey {
    const isFunctions = FUNCTION_FILES.includes(subject);
    const found = [...(isFunctions ? globalFunctions(this.world) : methodsOf(this.world, subject))];
    const methods = found
      .map(([name, fn]) => ({ name, ...this.definitionOf(fn) }))
      .filter(({ file }) => (isFunctions ? file === `${subject}.lua` : file));
    const own = `components/${subject}.lua`;
    const text =
      this.textOf(own) || unique(methods.map(({ file }) => file)).reduce((sum, one) => sum + this.textOf(one), "");
    const receiver = isFunctions ? "" : subject === "entityscript" ? "inst" : subject.replace("_replica", "");
    const fields = all(text, /\bself\.([a-z]\w*)/g).filter((name) => name !== "inst");
    return {
      methods: Object.fromEntries(
        methods.map(({ name, body }) => [name, this.parametersOf(receiver, name, body, text)]),
      ),
      fields,
      settings: fields.flatMap((name) => {
        const given = this.assignments.get(`${receiver}.${name}`) ?? [];
        const inside = Array.from(text.matchAll(new RegExp(`self\\.${name} *=(?!=) *(.*)`, "g")), (one) =>
          one[1].trim(),
        );
        const slot = slotOf(name, `self.${name}`, text, [...given, ...inside]);
        return given.length > 0 ||
          slot.use === "function" ||
          inside.every((one) => one === "nil" || (inside.length === 1 && CONSTANT.test(one)))
          ? [slot]
          : [];
      }),
      company: all(text, /\b(?:inst|self)\.(?:components|replica)\.(\w+)/g),
      strangers: all(text, /\b(?!inst\b)\w+\.(?:components|replica)\.(\w+)/g),
      foreignFields: all(text, /\.components\.(\w+\.[a-z]\w*)/g),
      tags: unique(all(text, /Has\w*(?<!State)Tags?\(([^()]*)\)/g).flatMap((list) => all(list, /"(\w+)"(?!\s*\.\.)/g))),
      stateTags: all(text, /StateTag\("(\w+)"/g),
      worldState: all(text, /TheWorld\.state\.(\w+)/g),
      events: all(text, /inst:ListenForEvent\("(\w+)",[^,\n]*$/gm),
      eventKeys: all(text, /\bdata\.(\w+)/g).map((key) => slotOf(key, `data.${key}`, text)),
    };
  }

  private parametersOf(receiver: string, method: string, body: string, text: string): Slot[] {
    const [, list = "", rest = ""] = /\(([^)]*)\)([\s\S]*)/.exec(body.slice(body.indexOf("function"))) ?? [];
    const names = list.match(/[\w.]+/g) ?? [];
    if (names[0] === "self") names.shift();
    const calls = this.calls.get(`${receiver}.${method}`) ?? [];
    return names.map((name, at) => {
      const slot = slotOf(
        name,
        name,
        rest,
        calls.flatMap((args) => args[at] ?? []),
      );
      const stored = new RegExp(`(self\\.\\w+) = ${name}\\s`).exec(rest)?.[1];
      if (stored && name !== "...") slot.use ??= useOf(stored, text);
      slot.isOptional ||= calls.some((args) => (args[at] ?? "nil") === "nil");
      return slot;
    });
  }

  private definitionOf(fn: LuaFunction): { file: string; body: string } {
    const info = this.world.evaluate('return debug.getinfo(..., "S")', "(survey)", fn)[0] as Table;
    const file = /scripts\/(.*\.lua)$/.exec(String(info.get("source")))?.[1] ?? "";
    // vocabulary.lua wraps the methods that push events.
    const wrapped = fn.upvalues.map(({ store, index }) => store[index]).find((one) => (one as LuaFunction)?.prototype);
    if (!file && wrapped) return this.definitionOf(wrapped as LuaFunction);
    const lines = file ? this.textOf(file).split("\n") : [];
    return {
      file,
      body: lines.slice((info.get("linedefined") as number) - 1, info.get("lastlinedefined") as number).join("\n"),
    };
  }

  private textOf(file: string): string {
    if (!this.texts.has(file)) {
      const bytes = this.world.sandbox.read(`scripts/${file}`) ?? "";
      this.texts.set(file, withoutComments(bytes.replaceAll("\r", "")));
    }
    return this.texts.get(file) as string;
  }
}
