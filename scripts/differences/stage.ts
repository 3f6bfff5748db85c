import { readFileSync } from "node:fs";
import { join } from "node:path";
import { type LuaFunction, NONE, native, Table, takeSnapshot, type Value } from "../../src/vm/index.ts";
import { ScriptError } from "../../src/world/errors/script-error.ts";
import { UsageError } from "../../src/world/errors/usage-error.ts";
import type { WorldOptions } from "../../src/world/options.ts";
import { packageRoot } from "../../src/world/package-root.ts";
import { World } from "../../src/world/world.ts";
import { type Fields, Observer } from "./observer.ts";
import { Steadiness } from "./steady.ts";
import { componentNames } from "./subjects.ts";
import { unchanging } from "./unchanging.ts";

export const FOLDER = join(packageRoot(), "scripts", "differences");

/** The facts of each line that ran. A line that ends the sequence has one of these as its only fact. */
export type Outcome = string[][];
export const RAISES = "raises";
export const UNSUPPORTED = "unsupported";

const STEPS_PER_LINE = 1_000_000;

/** One library, on which each sequence starts from the same state. */
export class Stage {
  readonly world: World;
  private readonly steadiness = new Steadiness();
  private readonly words = new Table();
  private readonly restore: () => void;
  private readonly compiled = new Map<string, LuaFunction>();
  private observer?: Observer;

  constructor(library: Pick<WorldOptions, "game" | "overlay"> = {}) {
    const options = { ...library, limits: { memoryBytes: Infinity }, stdout() {}, log() {}, warn() {} };
    const world = new World(options);
    this.world = world;
    world.onBoot(() => this.steadiness.install(world.vm));
    world.start();
    this.defineWords();
    const vocabulary = readFileSync(join(FOLDER, "vocabulary.lua"), "utf8");
    world.evaluate(vocabulary, "vocabulary.lua", this.words, componentNames().join(" "));
    const leftAlone = [world.library, world.mods, world.sources, options, this, ...unchanging(world)];
    this.restore = takeSnapshot(world.vm, [world], leftAlone);
  }

  /** Runs host code on the world as every sequence finds it. */
  inspect<T>(body: (world: World) => T): T {
    this.restore();
    this.steadiness.direction = 0;
    this.observer = undefined;
    this.world.vm.budget.limits.steps = Infinity;
    return body(this.world);
  }

  /** `direction` is the way that `pairs` goes, 1 or -1. */
  run(lines: string[], fields: Fields, direction = 1): Outcome {
    const { world } = this;
    this.restore();
    Object.assign(this.steadiness, { direction, roll: 0.5 });
    world.vm.budget.limits.steps = STEPS_PER_LINE;
    const observer = new Observer(world, lines.join("\n"), fields);
    this.observer = observer;
    const variables = new Table();
    variables.metatable = Table.record({ __index: this.words });
    const outcome: Outcome = [];
    for (const line of lines) {
      const chunk = this.compile(line);
      chunk.env = variables;
      try {
        world.guard(() => world.vm.call(chunk));
      } catch (error) {
        if (!(error instanceof ScriptError)) throw error;
        const { missing, kind, message } = error.failure;
        // A full heap is this process's trouble, and must not pass for a line that raises.
        if (kind === "limit" && message.startsWith("not enough memory")) {
          throw new UsageError("the heap is full. Name fewer subjects in one run.");
        }
        return [...outcome, [missing ? `${UNSUPPORTED}: ${missing.kind} ${missing.name}` : RAISES]];
      } finally {
        // The chunk is kept for other sequences, and must not keep this one's entities.
        chunk.env = this.words;
      }
      outcome.push(observer.collect(variables));
    }
    return outcome;
  }

  private compile(line: string): LuaFunction {
    if (this.compiled.size > 20_000) this.compiled.clear();
    if (!this.compiled.has(line)) {
      this.compiled.set(
        line,
        this.world.guard(() => this.world.vm.load(line, `=${line}`, false)),
      );
    }
    return this.compiled.get(line) as LuaFunction;
  }

  private defineWords(): void {
    const define = (name: string, body: (...args: Value[]) => unknown) =>
      this.words.set(
        name,
        native(name, (...args) => (body(...args) as Value) ?? NONE),
      );
    define("say", (...values) => this.observer?.note("says", values));
    define("called", (name, ...values) => this.observer?.note(`calls ${name}`, values));
    define("heard", (entity, event, data) => this.observer?.heard(entity as Table, String(event), data));
    define("watch", (entity, label, isBare) => this.observer?.watch(entity as Table, label as string, isBare === true));
    define("name_function", (name, fn) => {
      this.observer?.wording.functionNames.set(fn, `spy:${name}`);
      return fn;
    });
    define("hush", (isHushed) => {
      if (this.observer) this.observer.isHushed = isHushed === true;
    });
    define("dice", (roll) => {
      this.steadiness.roll = roll as number;
    });
    this.words.metatable = Table.record({ __index: this.world.vm.globals });
  }
}
