import { LuaError, type Vm } from "../vm/index.ts";

/** How often each line of each file ran. A line that could run and did not is there with 0. */
export type LineCounts = Map<string, Map<number, number>>;

export interface CoveredSource {
  file: string;
  text: string;
}

/** Counts the lines that a VM runs, in the chunks for which `sourceOf` gives a file. */
export class Coverage {
  private readonly counts: LineCounts = new Map();
  private readonly byChunk = new Map<string, Map<number, number> | undefined>();

  constructor(
    private readonly vm: Vm,
    private readonly sourceOf: (chunk: string) => CoveredSource | undefined,
  ) {
    this.observe(vm);
  }

  /** Counts this VM's lines too. */
  observe(vm: Vm): void {
    vm.observeLines((chunk, line) => {
      if (!this.byChunk.has(chunk)) {
        const source = this.sourceOf(chunk);
        this.byChunk.set(chunk, source && this.include(source));
      }
      const lines = this.byChunk.get(chunk);
      const count = lines?.get(line);
      if (count !== undefined) lines?.set(line, count + 1);
    });
  }

  /** Makes a file count even if it never loads. One that does not compile has no lines to cover. */
  include({ file, text }: CoveredSource): Map<number, number> {
    const lines = this.counts.get(file) ?? new Map<number, number>();
    if (this.counts.has(file)) return lines;
    this.counts.set(file, lines);
    try {
      for (const line of this.vm.load(text, `@${file}`).prototype?.coverableLines() ?? []) lines.set(line, 0);
    } catch (error) {
      if (!(error instanceof LuaError)) throw error;
    }
    return lines;
  }

  /** The counts since the last call. */
  take(): LineCounts {
    const taken = structuredClone(this.counts);
    for (const lines of this.counts.values()) for (const line of lines.keys()) lines.set(line, 0);
    return taken;
  }
}

export function addCounts(total: LineCounts, more: LineCounts): void {
  for (const [file, lines] of more) {
    const sums = total.get(file) ?? new Map<number, number>();
    for (const [line, count] of lines) sums.set(line, (sums.get(line) ?? 0) + count);
    total.set(file, sums);
  }
}

export function formatLcov(counts: LineCounts): string {
  const records = [...counts.keys()].sort().map((file) => {
    const lines = [...(counts.get(file) ?? [])].sort(([a], [b]) => a - b);
    const hit = lines.filter(([, count]) => count > 0).length;
    const rows = lines.map(([line, count]) => `DA:${line},${count}`);
    return ["TN:", `SF:${file.replace(/[\r\n]/g, " ")}`, ...rows, `LF:${lines.length}`, `LH:${hit}`, "end_of_record\n"];
  });
  return records.map((rows) => rows.join("\n")).join("");
}

export function summariseCoverage(counts: LineCounts): string {
  const all = [...counts.values()].flatMap((lines) => [...lines.values()]);
  const hit = all.filter((count) => count > 0).length;
  return `Coverage: ${hit} of ${all.length} lines (${((100 * hit) / (all.length || 1)).toFixed(1)}%)`;
}
