import { LuaError, type LuaFunction, toText, type Value } from "../vm/index.ts";
import { Block, type Hook, Postponed } from "./blocks.ts";
import { rememberGlobals } from "./insulation.ts";
import type { Job, Plan } from "./plan.ts";
import type { TestResult } from "./results.ts";
import { inRunningOrder, isSelected } from "./selection.ts";
import type { Stage } from "./stage.ts";

const BUSTED_STATUS = { passed: "success", failed: "failure", skipped: "pending" };

/**
 * Runs one spec file. On bare Lua that is one pass through it, as in busted. In a world, each pass starts from a clean
 * state, runs the file and the blocks that lead to one test, and notes where the next pass is to go.
 */
export class SpecRun {
  private readonly results: TestResult[] = [];
  private readonly restorers = new Map<Block, () => void>();
  private readonly lazySetups = new Map<Block, boolean>();
  /** The place of the first child to run at each depth. */
  private from: number[] = [];
  private next: number[] | undefined;
  private isPassOver = false;

  constructor(
    private readonly stage: Stage,
    private readonly plan: Plan,
    private readonly job: Job,
  ) {}

  run(): TestResult[] {
    for (this.next = []; this.next && !this.hasBailed; ) {
      [this.from, this.next, this.isPassOver] = [this.next, undefined, false];
      this.stage.reset?.();
      this.lazySetups.clear();
      this.runFile();
    }
    return this.results;
  }

  private get hasBailed(): boolean {
    return this.plan.bail && this.results.some(({ status }) => status === "failed");
  }

  private runFile(): void {
    const { stage } = this;
    let body: LuaFunction | undefined;
    const loading = this.resultFor(stage.blocks.suite);
    if (!this.attempt(loading, () => (body = stage.loadSpec(this.job.file))) || !body) {
      this.results.push(loading);
      return;
    }
    body.env = stage.blocks.environment;
    this.runGroup(new Block("file", stage.blocks.suite, undefined, body), []);
  }

  private runGroup(group: Block, place: number[]): void {
    const isInsulated = group.kind === "insulate" || (group.kind === "file" && this.plan.insulatesFiles);
    if (isInsulated && !this.stage.reset) this.restorers.set(group, rememberGlobals(this.stage.vm));
    if (this.announce(group, "start") && this.runAlone(group, group.body, undefined)) {
      if (this.runHooks(group, "strict_setup")) this.runChildren(group, place);
      if (this.lazySetups.has(group)) this.runHooks(group, "lazy_teardown");
      this.runHooks(group, "strict_teardown");
    }
    this.announce(group, "end");
    if (group.kind === "expose") this.expose(group);
    this.restorers.get(group)?.();
    this.restorers.delete(group);
  }

  private runChildren(group: Block, place: number[]): void {
    const isResuming = place.every((index, depth) => this.from[depth] === index);
    const children = inRunningOrder(group, this.plan.order, this.job.seed);
    for (let index = isResuming ? (this.from[place.length] ?? 0) : 0; index < children.length; index++) {
      const child = children[index];
      if (this.hasBailed) return;
      if (child.isTest && !isSelected(child, this.plan.selection)) continue;
      if (this.isPassOver) {
        this.next ??= [...place, index];
        return;
      }
      if (child.kind === "pending" || (child.isTest && this.plan.list)) {
        this.results.push({ ...this.resultFor(child), status: "skipped" });
        continue;
      }
      if (child.isTest) this.runTest(child);
      else this.runGroup(child, [...place, index]);
      this.isPassOver = this.stage.reset !== undefined && !this.plan.list;
    }
  }

  private runTest(test: Block): void {
    const groups = test.lineage.slice(0, -1);
    if (!groups.every((group) => this.runLazySetup(group))) return;
    const result = this.resultFor(test);
    const start = performance.now();
    const run = (block: Block, code: Value) => this.attempt(result, () => this.stage.blocks.call(block, code, false));
    const entered: Block[] = [];
    const isReady = groups.every((group) => {
      entered.unshift(group);
      return hooksOf(group, "before_each").every((hook) => run(group, hook));
    });
    const publish = (moment: "start" | "end", status?: string) =>
      this.attempt(result, () => this.stage.blocks.publish(test, moment, status));
    if (isReady && publish("start")) run(test, test.body);
    for (const finalizer of test.finalizers) run(test, finalizer);
    if (isReady) publish("end", BUSTED_STATUS[result.status]);
    for (const group of entered) for (const hook of hooksOf(group, "after_each")) run(group, hook);
    this.results.push({ ...result, milliseconds: performance.now() - start });
  }

  private runLazySetup(group: Block): boolean {
    if (!this.lazySetups.has(group)) this.lazySetups.set(group, this.runHooks(group, "lazy_setup"));
    return this.lazySetups.get(group) === true;
  }

  private runHooks(group: Block, hook: Hook): boolean {
    return hooksOf(group, hook).every((code) => this.runAlone(group, code, hook));
  }

  /** Runs a group's body or one of its hooks. It has a result only if it fails, and then once. */
  private runAlone(group: Block, code: Value, hook: Hook | undefined): boolean {
    const result = this.resultFor(group, hook?.replace(/^\w+_/, ""));
    return this.attemptAlone(result, () => this.stage.blocks.call(group, code, hook === undefined));
  }

  private announce(group: Block, moment: "start" | "end"): boolean {
    return this.attemptAlone(this.resultFor(group), () => this.stage.blocks.publish(group, moment));
  }

  private attemptAlone(result: TestResult, work: () => void): boolean {
    if (this.attempt(result, work)) return true;
    const isRepeat = (earlier: TestResult) => earlier.name === result.name && earlier.line === result.line;
    if (!this.results.some(isRepeat)) this.results.push(result);
    return false;
  }

  /** The first thing that goes wrong decides the result. */
  private attempt(result: TestResult, work: () => unknown): boolean {
    try {
      work();
      return true;
    } catch (error) {
      if (!(error instanceof LuaError)) throw error;
      if (result.status === "failed") return false;
      if (error instanceof Postponed) {
        Object.assign(result, { status: "skipped", reason: error.message || undefined });
      } else {
        Object.assign(result, { status: "failed", failure: this.stage.describe(error) });
        result.circumstances = this.stage.examine?.(result);
      }
      return false;
    }
  }

  /** What an `expose` block did outlives the block around it. */
  private expose({ env, parent }: Block): void {
    for (const [key, value] of env.entries()) (parent?.parent ?? parent)?.env.set(key, value);
    if (parent && this.restorers.has(parent)) this.restorers.set(parent, rememberGlobals(this.stage.vm));
  }

  private resultFor(block: Block, hook?: string): TestResult {
    const { file, seed } = this.job;
    const name = [toText(block.fullTitle) || file, hook].filter(Boolean).join(" ");
    return { file, name, line: block.line, seed, status: "passed", milliseconds: 0 };
  }
}

function hooksOf(group: Block, hook: Hook): Value[] {
  return group.hooks.get(hook) ?? [];
}
