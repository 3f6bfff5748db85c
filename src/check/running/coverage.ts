import { Probe, type ProbedBlock, type ProbedFunction, toText } from "../../vm/index.ts";
import { normalisePath } from "../../world/files/lua-path.ts";
import type { FileCoverage, Reach } from "../coverage-report.ts";
import type { ModSource } from "../static/mod-source.ts";

/** What some stretch of a run did in the mods' code. */
export interface Gain {
  /** How many blocks ran for the first time. */
  fresh: number;
  blocks: ProbedBlock[];
  touched: Set<ProbedFunction>;
  /** The functions of the fresh blocks. */
  opened: Set<ProbedFunction>;
}

/** Knows which of the mods' functions and branches have run, in every world of this thread, until `probe.stop()`. */
export class Coverage {
  readonly probe = new Probe((chunk) => chunk.includes("mods") && this.placeOf({ chunk }) !== undefined);
  /** How each function that was seen waiting is registered, such as `a listener for "attacked"`. */
  readonly registered = new Map<ProbedFunction, string>();
  private readonly ran = new Set<ProbedBlock>();
  private readonly forced = new Set<ProbedBlock>();

  constructor(private readonly sources: ModSource[]) {
    this.probe.start();
  }

  /** The functions in the files that have loaded. */
  get functions(): ProbedFunction[] {
    const loaded = new Set(this.probe.functions.flatMap((fn) => (!fn.parent && this.wasCalled(fn) ? fn.chunk : [])));
    return this.probe.functions.filter((fn) => fn.parent && loaded.has(fn.chunk));
  }

  /** Takes in what has run since the last call. */
  absorb(isForced = false): Gain {
    const known = isForced ? this.forced : this.ran;
    const blocks = this.probe.take();
    const fresh = blocks.filter((block) => !known.has(block));
    for (const block of fresh) known.add(block);
    const functionsOf = (some: ProbedBlock[]) => new Set(some.map(({ fn }) => fn));
    return { fresh: fresh.length, blocks, touched: functionsOf(blocks), opened: functionsOf(fresh) };
  }

  hasRun(block: ProbedBlock): boolean {
    return this.ran.has(block);
  }

  isEntered(fn: ProbedFunction): boolean {
    return this.ran.has(fn.blocks[0]);
  }

  /** Forced calls count here. */
  wasCalled(fn: ProbedFunction): boolean {
    return this.isEntered(fn) || this.forced.has(fn.blocks[0]);
  }

  unreached(fn: ProbedFunction): ProbedBlock[] {
    return fn.blocks.filter((block) => !this.ran.has(block));
  }

  isOpen(fn: ProbedFunction): boolean {
    return fn.blocks.some((block) => !this.ran.has(block));
  }

  /** None for a chunk that is not a file of the mods, or is one of a mod that they only depend on. */
  placeOf({ chunk }: { chunk: string }): { mod: string; file: string } | undefined {
    const [, , folder, ...rest] = normalisePath(chunk.replace(/^@/, "")).split("/");
    const source = this.sources.find(({ mod }) => mod.folder === folder && !mod.neededBy);
    const path = source?.pathsByLowerCase.get(rest.join("/").toLowerCase());
    return source && path ? { mod: source.folder, file: toText(path) } : undefined;
  }

  /** Gives the report as it stands after `run`, and then forgets what that ran, so that it steers nothing. */
  aside(run: () => void): FileCoverage[] {
    this.absorb();
    const before = new Set(this.ran);
    run();
    const files = this.report();
    for (const block of this.ran) if (!before.has(block)) this.ran.delete(block);
    return files;
  }

  /** One entry for each chunk that has loaded. A file can load as several. */
  report(): FileCoverage[] {
    this.absorb();
    const reachOf = (block: ProbedBlock): Reach => (this.ran.has(block) ? 2 : this.forced.has(block) ? 1 : 0);
    const files: FileCoverage[] = [];
    let current: FileCoverage | undefined;
    for (const fn of this.probe.functions) {
      if (!fn.parent) {
        const place = this.placeOf(fn);
        current = place && this.wasCalled(fn) ? { ...place, functions: [] } : undefined;
        if (current) files.push(current);
      }
      const registered = this.registered.get(fn);
      current?.functions.push({
        line: fn.firstLine,
        parent: fn.parent?.index,
        registered: registered && toText(registered),
        blocks: fn.blocks.map((block) => ({ lines: block.lines, reach: reachOf(block) })),
      });
    }
    return files;
  }
}
