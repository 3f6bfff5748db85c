import { join, relative } from "node:path";
import { TICKS_PER_SECOND } from "../engine/index.ts";
import { Recording, writeReport } from "../report/index.ts";
import { fromBytes, fromText, type LuaError, type LuaFunction, type Table, toText } from "../vm/index.ts";
import { MODS_ROOT, normalisePath, splitModPath } from "../world/files/lua-path.ts";
import { type Failure, printableLine, readScenario, ScriptError, World, type WorldOptions } from "../world/index.ts";
import { moduleFoldersOf } from "../world/scenario-modules.ts";
import { snapshotWorld } from "../world/snapshot.ts";
import { fatal } from "../world/sources.ts";
import { Blocks } from "./blocks.ts";
import { Coverage } from "./coverage.ts";
import { isTestCode } from "./discovery.ts";
import type { Plan } from "./plan.ts";
import { streamFor } from "./printer.ts";
import type { Circumstances, TestResult } from "./results.ts";
import { createSpecModule } from "./spec-module.ts";
import type { Stage } from "./stage.ts";

const LONGEST_REPORT_NAME = 100;
/** The game has no `Lab`, so such a file is a scenario, unless the mod does load it. */
const USES_LAB = /\bLab\s*\./;

/** A world that is started once, and put back to that moment for each test. */
export class WorldStage implements Stage {
  readonly vm;
  readonly blocks: Blocks;
  readonly coverage: Coverage | undefined;
  private readonly world: World;
  private readonly restore: () => void;
  private readonly firstTick: number;
  private specFolders: string[] = [];
  private captured: string[] | undefined;
  private recording: Recording | undefined;

  constructor(
    private readonly plan: Plan,
    seed: number,
  ) {
    const stdout = (bytes: Uint8Array) => this.captured?.push(fromBytes(bytes)) ?? streamFor(plan).write(bytes);
    const options: WorldOptions = { ...plan.world, seed, stdout };
    this.world = new World(options);
    this.vm = this.world.vm;
    this.blocks = new Blocks(this.vm, plan.lazy);
    this.coverage = plan.coverage ? this.coverMods() : undefined;
    this.world.start();
    this.install();
    this.firstTick = this.world.ticks;
    this.world.onTick(() => this.checkTime());
    this.restore = snapshotWorld(this.world, options);
  }

  reset(): void {
    this.recording?.finish();
    this.restore();
    for (const [key] of [...this.blocks.suite.env.entries()]) this.blocks.suite.env.set(key, undefined);
    this.recording =
      this.plan.reports === undefined ? undefined : new Recording(this.world, { title: "A failed test" });
  }

  loadSpec(file: string): LuaFunction {
    this.specFolders = moduleFoldersOf(file);
    this.world.addModuleFolders(this.specFolders);
    return this.world.sources.loadText(readScenario(file), file, "scenario");
  }

  describe(error: LuaError): Failure {
    const failure = this.world.describe(error);
    // A world leaves out dstlab's own frames, but this one tells an assertion from a crash.
    const raiser = error.frames
      .map((frame) => this.world.sources.frameOf(frame))
      .find(({ origin }) => origin !== "host");
    return raiser?.origin === "dstlab" ? { ...failure, frames: [raiser, ...failure.frames] } : failure;
  }

  examine(result: TestResult): Circumstances {
    const tick = this.world.ticks - this.firstTick;
    return { tick, report: this.writeReplay(result), creatures: this.describeCreatures() };
  }

  private install(): void {
    const { world, plan } = this;
    const spec = createSpecModule(world, { folders: () => this.specFolders, capture: (work) => this.capture(work) });
    (this.vm.registry.get("_LOADED") as Table).set("dstlab/spec", spec);
    world.addModuleFolders(["."]);
    const [installer] = world.evaluate('return require("dstlab/testing/install")', "(dstlab test)");
    world.guard(() => this.blocks.install(installer));
    const load = (name: string) =>
      name.endsWith(".lua")
        ? world.runScenario(name)
        : world.evaluate("return require(...)", "(the helper)", fromText(name));
    world.guard(() => this.blocks.finishHelper(plan.helper ? load(plan.helper)[0] : undefined));
  }

  private capture(work: () => void): string {
    const outer = this.captured;
    const pieces: string[] = [];
    this.captured = pieces;
    try {
      work();
      return pieces.join("");
    } finally {
      this.captured = outer;
    }
  }

  /** Each tick has a step budget of its own, so a loop that steps for ever needs this to end it. */
  private checkTime(): void {
    const { maxSeconds } = this.plan;
    if (this.world.ticks - this.firstTick <= maxSeconds * TICKS_PER_SECOND) return;
    throw fatal(
      `the test was still running after ${maxSeconds} simulated seconds. If it needs more, raise --max-seconds.`,
    );
  }

  private describeCreatures(): string[] {
    try {
      const [lines] = this.world.callModule("dstlab/testing/creatures", "describe");
      return (lines as Table).toArray().map((line) => toText(String(line)));
    } catch (error) {
      // The test may have broken the world beyond looking at. Its own failure is the one to report.
      if (error instanceof ScriptError) return [];
      throw error;
    }
  }

  private writeReplay({ file, name, seed, failure }: TestResult): string | undefined {
    const replay = this.recording?.finish(failure);
    this.recording = undefined;
    if (!replay || this.plan.reports === undefined) return undefined;
    const words = `${file.replace(/\.lua$/, "")} ${name}`.match(/[\p{L}\p{N}]+/gu) ?? [];
    const path = join(this.plan.reports, `${words.join("-").slice(-LONGEST_REPORT_NAME)}-seed-${seed}.html`);
    writeReport(path, { ...replay, title: printableLine(name) });
    return path;
  }

  private coverMods(): Coverage {
    const sourceOf = (chunk: string) => {
      const { folder, file = "" } = splitModPath(normalisePath(chunk.replace(/^@/, ""))) ?? {};
      const files = this.world.mods.find((mod) => mod.folder === folder)?.files;
      const text = isTestCode(file) ? undefined : files?.read(file)?.toString("latin1");
      return files && text !== undefined
        ? { file: normalisePath(relative(".", files.describe(file))), text }
        : undefined;
    };
    const coverage = new Coverage(this.vm, sourceOf);
    this.world.clients.onNew((client) => coverage.observe(client.vm));
    for (const { folder, files } of this.world.mods) {
      for (const file of files.list().filter((path) => path.endsWith(".lua"))) {
        const source = sourceOf(`${MODS_ROOT}${folder}/${file}`);
        if (source && !USES_LAB.test(source.text)) coverage.include(source);
      }
    }
    return coverage;
  }
}
