import { toText } from "../../vm/index.ts";
import { DEFAULT_FILE_LIMITS } from "../../world/files/file-tree.ts";
import { type LoadedMod, UsageError, type WorldOptions } from "../../world/index.ts";
import { workshopIdOf } from "../../world/mods/mod-folder.ts";
import { requireGame } from "../../world/saves/saved-shard.ts";
import { locateSave } from "../../world/saves/shard-folder.ts";
import { Findings } from "../finding.ts";
import { checkAgreement } from "./agreement.ts";
import type { ShardResult } from "./cluster-run.ts";
import { checkModSettings } from "./mod-settings.ts";
import { type ClusterFinding, ShardSetup } from "./shard-setup.ts";
import { ClusterTrial } from "./trial.ts";

export interface ClusterOptions extends WorldOptions {
  /** Lives the whole dusk and night, and not only the start of each. */
  wholePhases?: boolean;
  progress?(text: string, share?: number): void;
}

export interface ClusterMod {
  folder: string;
  /** Where its files are. */
  path: string;
  title?: string;
  workshopId?: string;
  loaded: boolean;
}

export interface ClusterReport {
  schema: 1;
  library: "game";
  mods: ClusterMod[];
  shards: ShardResult[];
  findings: ClusterFinding[];
}

const SECONDS_IN_PHASE = 30;

/** Will this server start, and stay up? `path` is a cluster's folder, or a shard's, or a save in one. */
export function checkCluster(path: string, given: ClusterOptions): ClusterReport {
  requireGame(path, given);
  const silent = () => {};
  const { wholePhases, progress = silent, ...world } = given;
  const options: WorldOptions = { log: silent, stdout: silent, warn: silent, ...world, progress, save: undefined };
  const { shards: folders, shard: named, file } = locateSave(path, { ...DEFAULT_FILE_LIMITS, ...options.limits });
  if (!named)
    throw new UsageError(`${path} is in no shard's folder. Give a cluster's folder, or a mod to check in it.`);
  const shards = folders.map((folder) => new ShardSetup(folder, options, folder === named ? file : undefined));
  for (const shard of shards) checkModSettings(shard);
  checkAgreement(shards);

  const trial = new ClusterTrial(shards, {
    options,
    progress,
    secondsInPhase: wholePhases ? Infinity : SECONDS_IN_PHASE,
  });
  const results = trial.run();
  for (const [index, shard] of shards.entries()) reportLosses(shard, results[index]);

  const mods = new Map(shards.flatMap((shard) => shard.mods).map((mod) => [toText(mod.folder), mod]));
  const findings = new Findings();
  for (const finding of mergeShards(shards)) findings.add(withModNamed(finding, mods));
  return {
    schema: 1,
    library: "game",
    mods: [...mods].map(([folder, { files, info }]) => ({
      folder,
      path: files.describe(""),
      title: info.name,
      workshopId: workshopIdOf(folder),
      loaded: trial.loaded.has(folder),
    })),
    shards: results,
    findings: findings.sorted(),
  };
}

function reportLosses(shard: ShardSetup, { lost }: ShardResult): void {
  for (const name of shard.missing) {
    const fix = "Install it, or give the folder of the server's mods with --mods DIR.";
    const mod = workshopIdOf(name) ? `workshop-${workshopIdOf(name)}` : name;
    shard.report("error", "missing-mod", `${name} is enabled and was not found`, { mod, fix });
  }
  if (!lost) return;
  const message = `${shard.name} loses ${lost}, which neither the game nor a loaded mod defines`;
  const fix = "Bring back the mods that added them before the server saves, or they are gone for good.";
  shard.report("warning", "lost-entities", message, { fix });
}

/** Shards mostly share their mods, and so their faults. */
function mergeShards(shards: ShardSetup[]): ClusterFinding[] {
  const merged = new Map<string, ClusterFinding>();
  for (const { findings, overridesFile, name } of shards) {
    for (const finding of findings) {
      const key = [
        finding.kind,
        finding.mod,
        finding.file,
        finding.line,
        finding.message.replace(overridesFile, ""),
      ].join();
      const known = merged.get(key);
      if (known) known.shards = [...new Set([...(known.shards ?? []), name])];
      else merged.set(key, finding);
    }
  }
  return [...merged.values()];
}

function withModNamed(finding: ClusterFinding, mods: Map<string, LoadedMod>): ClusterFinding {
  if (finding.mod === undefined) return finding;
  return { ...finding, modTitle: mods.get(finding.mod)?.info.name, workshopId: workshopIdOf(finding.mod) };
}
