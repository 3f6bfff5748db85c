import { basename } from "node:path";
import { toText } from "../../vm/index.ts";
import type { ModOverride, OptionData } from "../../world/mods/mod-overrides.ts";
import type { ShardSetup } from "./shard-setup.ts";

/** Holds each secondary shard against the master, which is the first. */
export function checkAgreement([master, ...others]: ShardSetup[]): void {
  if (others.length > 0 && !master.folder.isMaster) {
    master.report("error", "shard-settings", "no shard is the master", {
      fix: "Set is_master = true in one server.ini.",
    });
  }
  for (const [index, shard] of others.entries()) {
    checkIdentity(shard, [master, ...others.slice(0, index)]);
    checkSnapshot(shard, master);
    if (!shard.overrides || !master.overrides) continue;
    checkMods(master, shard);
    checkMods(shard, master);
    checkOptions(shard, master);
  }
}

function checkIdentity(shard: ShardSetup, earlier: ShardSetup[]): void {
  const { isMaster, settings } = shard.folder;
  if (isMaster && settings.is_master) {
    const fix = "Set is_master = false in the server.ini of all but one.";
    shard.report("error", "shard-settings", `${earlier[0].name} and ${shard.name} are both the master`, { fix });
  }
  for (const key of ["id", "server_port"] as const) {
    const twin = earlier.find(({ folder }) => settings[key] !== undefined && folder.settings[key] === settings[key]);
    if (!twin) continue;
    const doubt = key === "id" ? undefined : "that works if they run on different machines";
    const fix = `Give each server.ini its own ${key}.`;
    const message = `${twin.name} and ${shard.name} have the same ${key}`;
    shard.report(doubt ? "warning" : "error", "shard-settings", message, { doubt, fix });
  }
}

function checkSnapshot(shard: ShardSetup, master: ShardSetup): void {
  const [own, masters] = [shard, master].map(({ save }) => save && Number(basename(save)));
  // Shutting down can leave one shard a save ahead.
  if (!own || !masters || Math.abs(own - masters) <= 1) return;
  const message = `${shard.name} is at save ${own} and ${master.name} at ${masters}, so one ran without the other`;
  const fix = "The master's clock and save number win. If a backup was put back, put back both shards.";
  shard.report("warning", "shards-disagree", message, { fix });
}

function checkMods(having: ShardSetup, lacking: ShardSetup): void {
  for (const mod of enabledIn(having).keys()) {
    const info = having.modIn(mod)?.info;
    if (enabledIn(lacking).has(mod) || info?.clientOnly) continue;
    const doubt = info && !info.clientsRequire ? "players do not load this mod, so it may be meant" : undefined;
    const message = `${mod} is enabled in ${having.name} and not in ${lacking.name}`;
    const fix = `Enable it in ${lacking.overridesFile} too, or players lose its items and characters when they go there.`;
    lacking.report(doubt ? "warning" : "error", "shards-disagree", message, { mod, doubt, fix });
  }
}

function checkOptions(shard: ShardSetup, master: ShardSetup): void {
  for (const [mod, masters] of enabledIn(master)) {
    const own = enabledIn(shard).get(mod);
    if (!own) continue;
    const defaults = master.modIn(mod)?.info.options ?? [];
    const valueIn = ({ options }: ModOverride, name: OptionData) => {
      const value = options.find(([key]) => key === name)?.[1] ?? defaults.find((one) => one.name === name)?.default;
      return Array.isArray(value) ? spellSorted(value) : value;
    };
    const names = [...new Set([...masters.options, ...own.options].map(([name]) => name))];
    const differing = names.filter((name) => name !== "" && valueIn(own, name) !== valueIn(masters, name));
    if (differing.length === 0) continue;
    const listed = differing.map((name) => toText(String(name))).join(", ");
    const message = `${master.name} and ${shard.name} give ${mod} different options: ${listed}`;
    shard.report("warning", "shards-disagree", message, {
      mod,
      fix: "Unless that is meant, use one modoverrides.lua.",
    });
  }
}

function spellSorted(data: OptionData): string {
  return Array.isArray(data) ? `{${data.map((pair) => pair.map(spellSorted).join("=")).sort()}}` : JSON.stringify(data);
}

function enabledIn({ overrides = [] }: ShardSetup): Map<string, ModOverride> {
  const enabled = overrides.filter((override) => override.enabled);
  return new Map(enabled.map((override) => [override.name.replace(/^(?=\d+$)/, "workshop-"), override]));
}
