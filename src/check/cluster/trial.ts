import { toText } from "../../vm/index.ts";
import type { World } from "../../world/index.ts";
import { findingOfFault } from "../faults/engine-faults.ts";
import { toFinding } from "../running/to-finding.ts";
import { type DeclaredAsset, findMissingAssets } from "../static/assets.ts";
import { ModSource } from "../static/mod-source.ts";
import { survey } from "../survey.ts";
import { ClusterRun, type Crash, notStarted, type RunSetting, type ShardResult } from "./cluster-run.ts";
import type { ShardSetup } from "./shard-setup.ts";

const MOST_CRASHES = 8;

/** Runs a cluster. After a crash it runs again without the mod to blame, so that one check finds every such mod. */
export class ClusterTrial {
  /** The folders of the mods that loaded. */
  readonly loaded = new Set<string>();
  private readonly without = new Set<string>();
  private readonly globals = new Set<string>();

  constructor(
    private readonly shards: ShardSetup[],
    private readonly setting: RunSetting,
  ) {}

  run(): ShardResult[] {
    const results = new Map<string, ShardResult>();
    let running = this.shards.filter(({ isDamaged }) => !isDamaged);
    for (let crashes = 0; running.length > 0 && crashes < MOST_CRASHES; crashes++) {
      const run = this.open(running, this.without, true);
      const crash = run.run();
      for (const result of run.results) results.set(result.name, this.asServerHasIt(result, results.get(result.name)));
      if (!crash) break;
      const culprit = this.report(crash, running);
      if (culprit === undefined) running = running.filter((shard) => shard !== crash.shard);
      else this.without.add(culprit);
    }
    return this.shards.map((shard) => results.get(shard.name) ?? notStarted(shard));
  }

  /** What a run loses because check has left a mod out is no loss of the server's. */
  private asServerHasIt(result: ShardResult, earlier: ShardResult | undefined): ShardResult {
    return this.without.size === 0 ? result : { ...result, lost: earlier?.lost, without: [...this.without] };
  }

  private open(shards: ShardSetup[], without: Set<string>, isReported = false): ClusterRun {
    const fault: RunSetting["options"]["fault"] = (found) => {
      const finding = isReported ? findingOfFault(found) : undefined;
      if (finding) shards[0].findings.push(finding);
    };
    const inspect = isReported ? (shard: ShardSetup, world: World) => this.inspect(shard, world) : undefined;
    return new ClusterRun(shards, without, { ...this.setting, options: { ...this.setting.options, fault }, inspect });
  }

  /** The game refuses to start without a declared asset, where dstlab's loader lets it pass. */
  private inspect(shard: ShardSetup, world: World): void {
    for (const [name] of world.vm.globals.entries()) this.globals.add(String(name));
    const surveys = survey<{ folder: string; assets: DeclaredAsset[] }[]>(world, "mods");
    for (const { folder, assets } of surveys.filter(({ folder }) => !this.loaded.has(folder))) {
      this.loaded.add(folder);
      const mod = world.mods.find((one) => toText(one.folder) === folder);
      if (mod) shard.findings.push(...findMissingAssets(world, new ModSource(world, mod), assets));
    }
  }

  /** Returns the folder of the mod to go on without. */
  private report(crash: Crash, running: ShardSetup[]): string | undefined {
    const { failure, phase, doing, shard } = crash;
    const hasGlobal = (name: string) => this.globals.size === 0 || this.globals.has(name);
    const { finding } = toFinding(failure, phase, doing, { sources: [], hasGlobal });
    const mod = finding.mod ?? this.searchForCulprit(crash, running);
    const fix = mod === undefined ? "It happens with no mods too: try an older save, or another build." : finding.fix;
    shard.findings.push({ ...finding, mod, fix, source: finding.file && failure.sourceLine, shards: [shard.name] });
    return mod !== undefined && this.without.has(mod) ? undefined : mod;
  }

  /** No line of a mod is on the stack. The culprit is the one whose addition to the others brings the crash. */
  private searchForCulprit({ failure }: Crash, running: ShardSetup[]): string | undefined {
    const folders = running.flatMap(({ mods }) => mods.map(({ folder }) => toText(folder)));
    const suspects = [...new Set(folders)].filter((folder) => !this.without.has(folder));
    const siteOf = ({ site, message }: Crash["failure"]) => (site ? `${site.file}:${site.line}` : message);
    let [passing, crashing] = [-1, suspects.length];
    while (crashing - passing > 1) {
      const count = (passing + crashing) >> 1;
      const crash = this.open(running, new Set([...this.without, ...suspects.slice(count)])).run();
      if (crash && siteOf(crash.failure) === siteOf(failure)) crashing = count;
      else passing = count;
    }
    return suspects[crashing - 1];
  }
}
