import { TICKS_PER_SECOND } from "../../engine/index.ts";
import { toText } from "../../vm/index.ts";
import { type Failure, ScriptError, World, type WorldOptions } from "../../world/index.ts";
import { ask } from "../../world/lua-data.ts";
import { DataError } from "../../world/saves/data-scanner.ts";
import { listLosses } from "../../world/saves/origin.ts";
import { readWorld } from "../../world/saves/world-file.ts";
import { identify } from "../../world/shards/shard-plan.ts";
import type { ShardSetup } from "./shard-setup.ts";

const DRIVER = "dstlab/check/cluster";
const SECONDS_TO_SETTLE = 5;

export interface RunSetting {
  options: WorldOptions;
  /** The most that is lived of the dusk, and of the night. */
  secondsInPhase: number;
  progress(text: string, share?: number): void;
  /** Sees each shard once it has started. */
  inspect?(shard: ShardSetup, world: World): void;
}

export interface Crash {
  shard: ShardSetup;
  failure: Failure;
  phase: string;
  doing: string;
}

/** How far a shard got. */
export interface ShardResult {
  name: string;
  /** Absent when its world was generated. */
  save?: string;
  started: boolean;
  entities: number;
  players: number;
  /** Simulated seconds. */
  seconds: number;
  saved: boolean;
  /** The things in the save that nothing defines. */
  lost?: string;
  /** The mods that crashed, and that this result was reached without. */
  without?: string[];
}

/** Starts the shards together, brings in their players, lives through a dusk and a night, and saves. */
export class ClusterRun {
  readonly results: ShardResult[];
  private readonly worlds: World[] = [];
  private now: Omit<Crash, "failure">;

  /** The first shard keeps the clock. `without` names the folders of mods to leave out. */
  constructor(
    private readonly shards: ShardSetup[],
    private readonly without: Set<string>,
    private readonly setting: RunSetting,
  ) {
    this.results = shards.map(notStarted);
    this.now = { shard: shards[0], phase: "load", doing: "starting" };
  }

  run(): Crash | undefined {
    try {
      for (const shard of this.shards) this.start(shard);
      this.inEach("players", "bringing in the saved players", (world, result) => this.admit(world, result));
      this.live("just after the start", SECONDS_TO_SETTLE);
      for (const phase of ["dusk", "night"]) this.liveThrough(phase);
      this.liveThrough("day", SECONDS_TO_SETTLE);
      this.inEach("save", "saving", (world, result) => this.save(world, result));
      return undefined;
    } catch (error) {
      if (!(error instanceof ScriptError)) throw error;
      const { failure } = error;
      return { ...this.now, shard: this.shards.find(({ name }) => name === failure.shard) ?? this.now.shard, failure };
    } finally {
      this.worlds[0]?.dispose();
    }
  }

  private start(shard: ShardSetup): void {
    this.begin(shard, "load", shard.save === undefined ? "starting a new world" : "starting");
    const [master] = this.worlds;
    const options = this.optionsOf(shard);
    const index = this.shards.indexOf(shard);
    const world = master
      ? master.guard(() => master.shards.connect({ ...options, shard: identify(shard.folder, index) }))
      : World.create(options);
    this.worlds.push(world);
    const { byGuid, unknownPrefabs } = world.engine.view.entities;
    Object.assign(this.results[index], { started: true, entities: byGuid.size, lost: listLosses(unknownPrefabs) });
    this.setting.inspect?.(shard, world);
  }

  private optionsOf({ mods, overrides, save, files, folder }: ShardSetup): WorldOptions {
    const kept = mods.filter((mod) => !this.without.has(toText(mod.folder)) && !mod.info.clientOnly);
    const world =
      save === undefined ? { files, generate: folder.isMaster ? "forest" : "cave" } : { save, savedPlayers: 0 };
    return { ...this.setting.options, ...world, overrides, mods: kept.map(({ path }) => path), onlyGivenMods: true };
  }

  private admit(world: World, result: ShardResult): void {
    for (const userid of world.origin.residents) {
      if (world.callModule(DRIVER, "admit", userid)[0]) result.players++;
      this.worlds[0].step(2);
    }
    world.callModule(DRIVER, "ensure_player");
    result.lost = listLosses(world.engine.view.entities.unknownPrefabs);
  }

  private liveThrough(phase: string, most = this.setting.secondsInPhase): void {
    const [master] = this.worlds;
    const doing = phase === "day" ? "at dawn" : `living through the ${phase}`;
    this.begin(this.shards[0], "live", doing);
    this.live(doing, Math.min(ask<number>(master, DRIVER, "begin", phase), most));
  }

  private live(doing: string, seconds: number): void {
    this.begin(this.shards[0], "live", doing);
    for (let second = 0; second < Math.floor(seconds); second++) {
      this.worlds[0].step(TICKS_PER_SECOND);
      for (const result of this.results) result.seconds++;
      this.setting.progress(doing, second / seconds);
    }
  }

  private save(world: World, result: ShardResult): void {
    const [text] = world.callModule("dstlab/boot/game", "save");
    try {
      readWorld(String(text));
    } catch (error) {
      if (!(error instanceof DataError)) throw error;
      const message = `the server saves a world that it cannot load again: ${error.message}`;
      throw new ScriptError({ kind: "runtime", message: message.replace(/, at byte \d+/, ""), frames: [] });
    }
    result.saved = true;
  }

  private inEach(phase: string, doing: string, act: (world: World, result: ShardResult) => void): void {
    for (const [index, world] of this.worlds.entries()) {
      this.begin(this.shards[index], phase, doing);
      act(world, this.results[index]);
    }
  }

  private begin(shard: ShardSetup, phase: string, doing: string): void {
    this.now = { shard, phase, doing };
    this.setting.progress(phase === "live" ? doing : `${shard.name}: ${doing}`);
  }
}

export function notStarted({ name, save }: ShardSetup): ShardResult {
  return { name, save, started: false, entities: 0, players: 0, seconds: 0, saved: false };
}
