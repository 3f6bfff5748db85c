import { type ProbedBlock, type ProbedFunction, toText } from "../../vm/index.ts";
import type { Grounds } from "./grounds.ts";

/** A branch that has not run, although the test before it has. */
export interface Gap {
  block: ProbedBlock;
  /** The line of the test. */
  test: string;
  /** The words of the test, and of the locals, constants and getters that it uses. */
  words: string[];
  /** Those of them that other code may set. */
  fields: string[];
  /** Those of them that may be prefabs, tags or components. */
  things: string[];
  /** The strings in the test and the locals that it uses. */
  texts: string[];
  /** How much code waits behind it. */
  weight: number;
}

/** What a block sets, and whether it counts that up or down. */
export interface Write {
  word: string;
  isCount: boolean;
}

const LONGEST_DEFINITION = 30;
const LONGEST_GETTER = 6;
const LONGEST_WEIGHED = 20;
const WEIGHT_OF_FUNCTION = 10;
const EVERYWHERE = /^(and|data|do|else|elseif|end|false|for|if|in|inst|local|nil|not|or|return|self|then|true|_)$/;
const ASKS_FOR_SIDE = /ismastersim|IsDedicated|GetIs(Server|Client)/;
const PART = /\b(components|replica)\.\w+|\.prefab\b/g;
const THING = /["'](\w+)["']|(?<!\binst\.)(?:components|replica)\.(\w+)|[{,\n]\s*(\w+)\s*=[^=]/g;
const WRITE =
  /(\w+)(?:\[[^\]]*\])?\s*=[^=]|(?:Tag|Timer|Debuff|Component)\(\s*["'](\w+)|(\w+):set\(|table\.\w+\([\w.]*?(\w+)[,)]/g;

/** Reads the mods' source, for what their branches ask and what their other code sets. */
export class GapReader {
  private readonly lines = new Map<string, string[]>();
  private readonly gaps = new Map<ProbedBlock, Gap>();
  private readonly writes = new Map<ProbedBlock, Write[]>();
  private readonly byName = new Map<string, ProbedFunction>();
  private named = 0;

  constructor(private readonly grounds: Pick<Grounds, "coverage" | "world">) {}

  gapsIn(fn: ProbedFunction): Gap[] {
    const unreached = new Set(this.grounds.coverage.unreached(fn));
    const tests = new Map<ProbedBlock, ProbedBlock>();
    for (const block of unreached.size > 0 ? fn.blocks : []) {
      const next = unreached.has(block) ? [] : block.next;
      // With one way on, an error or a yield came between.
      for (const one of next.length > 1 ? next : []) if (unreached.has(one)) tests.set(one, block);
    }
    return [...tests].flatMap(([block, test]) => {
      if (!this.gaps.has(block)) this.gaps.set(block, this.read(block, test, unreached));
      return this.gaps.get(block) ?? [];
    });
  }

  writesOf(block: ProbedBlock): Write[] {
    const known = this.writes.get(block);
    if (known) return known;
    const writes = block.lines.flatMap((line) => {
      const text = this.textOf(block.fn, line, line);
      return [...(/^\s*(local|for|if|elseif)\b/.test(text) ? [] : text.matchAll(WRITE))].map((match) => {
        const word = match[1] ?? match[2] ?? match[3] ?? match[4];
        return { word, isCount: new RegExp(`=.*\\b${word}\\b.*[-+]|table\\.insert`).test(text) };
      });
    });
    this.writes.set(block, writes);
    return writes;
  }

  private read(block: ProbedBlock, tester: ProbedBlock, unreached: Set<ProbedBlock>): Gap {
    const line = Math.max(...tester.lines);
    const test = this.textOf(block.fn, line, line);
    const explain = (text: string) => wordsOf(text).map((word) => this.definitionOf(word, block.fn, line));
    const near = explain(test).join("\n");
    const text = [test, near, ...explain(near)].join("\n");
    const things = [...text.matchAll(THING)].map((match) => match[1] ?? match[2] ?? match[3]);
    const texts = [...`${test}\n${near}`.matchAll(/(["'])(.+?)\1/g)].map((match) => toText(match[2]));
    const fields = wordsOf(`${test}\n${near}`.replace(PART, ""));

    const behind = new Set([block]);
    for (const one of behind) for (const next of one.next) if (unreached.has(next)) behind.add(next);
    const lines = [...new Set([...behind].flatMap((one) => one.lines))].map((at) => this.textOf(block.fn, at, at));
    const isWaiting = (word: string) => {
      const fn = this.functionNamed(word);
      return word === "function" || (fn !== undefined && !this.grounds.coverage.isEntered(fn));
    };
    const busy = lines.filter((one) => /[(.[]/.test(one)).length;
    const weight =
      Math.min(busy, LONGEST_WEIGHED) + WEIGHT_OF_FUNCTION * wordsOf(lines.join()).filter(isWaiting).length;
    if (ASKS_FOR_SIDE.test(test)) return { block, test, words: [], fields: [], things: [], texts: [], weight: 0 };
    return { block, test, words: wordsOf(text), fields, things: [...new Set(things)], texts, weight };
  }

  /** The text of a getter of this name, or of the nearest local above the line. */
  private definitionOf(word: string, fn: ProbedFunction, line: number): string {
    const getter = this.functionNamed(word);
    if (getter) {
      const { firstLine, lastLine } = getter;
      return lastLine - firstLine > LONGEST_GETTER ? "" : this.textOf(getter, firstLine + 1, lastLine);
    }
    const lines = this.linesOf(fn.chunk);
    const defines = new RegExp(`^\\s*(local|for) [\\w, ]*\\b${word}\\b[\\w, ]*(=| in )`);
    let first = line - 1;
    while (first > 0 && !defines.test(lines[first - 1])) first--;
    if (first === 0 || (first < fn.firstLine && fn.parameters.includes(word))) return "";
    const text = this.textOf(fn, first, first + LONGEST_DEFINITION);
    return /^[^=\n]*=\s*\{[^}]*/.exec(text)?.[0] ?? lines[first - 1];
  }

  private functionNamed(name: string): ProbedFunction | undefined {
    const { functions } = this.grounds.coverage.probe;
    for (; this.named < functions.length; this.named++) {
      const fn = functions[this.named];
      const found = fn.parent && /function\s+[\w.:]*?(\w+)\s*\(/.exec(this.textOf(fn, fn.firstLine, fn.firstLine));
      if (found) this.byName.set(found[1], fn);
    }
    return this.byName.get(name);
  }

  private textOf({ chunk }: ProbedFunction, first: number, last: number): string {
    return this.linesOf(chunk)
      .slice(first - 1, last)
      .join("\n");
  }

  private linesOf(chunk: string): string[] {
    if (!this.lines.has(chunk)) {
      const text = this.grounds.world.sandbox.read(chunk.replace(/^@/, "")) ?? "";
      const lines = text.split(/\r\n|\n\r|\r|\n/).map((line) => line.slice(0, 400).replace(/--.*/, ""));
      this.lines.set(chunk, lines);
    }
    return this.lines.get(chunk) ?? [];
  }
}

function wordsOf(text: string): string[] {
  return [...new Set(text.match(/[A-Za-z_]\w*/g))].filter((word) => !EVERYWHERE.test(word));
}
