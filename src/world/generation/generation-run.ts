import { type EngineHost, installWorldSim } from "../../engine/index.ts";
import { LuaError, type LuaFunction, runtimeError, Table, toText, type Value, Vm } from "../../vm/index.ts";
import { sharedChunkCache } from "../chunk-cache.ts";
import { describeError } from "../errors/describe-error.ts";
import { type Failure, ScriptError } from "../errors/script-error.ts";
import { UsageError } from "../errors/usage-error.ts";
import { EPOCH_SECONDS, type Instance } from "../instance.ts";
import { printerOf } from "../library/caught-errors.ts";
import type { WorldOptions } from "../options.ts";
import { fatal, refusingFatally, Sources } from "../sources.ts";
import type { Parameters } from "./parameters.ts";

const MAIN = "scripts/worldgen_main.lua";
/** Each stage has a budget of its own, up to a count that only an endless loop reaches. */
const MOST_STAGES = 500;

export interface RunSetting {
  /** Supplies the game's scripts and the mods. Its Lua state is not touched. */
  world: Pick<Instance, "sandbox" | "mods" | "library" | "vm">;
  parameters: Parameters;
  seed: number;
  limits?: WorldOptions["limits"];
  onStage?(stage: string, run: GenerationRun): void;
  /** Receives each line of the log, in Lua's bytes. */
  log?(line: string, isFromMod: boolean): void;
}

/** The game's worldgen_main.lua, run once in a VM of its own. It makes up to five tries. */
export class GenerationRun {
  readonly vm: Vm;
  readonly sources: Sources;
  /** What was printed during each try. */
  readonly tries: string[][] = [];
  /** Errors at the top of a modworldgenmain.lua. The game logs them, and goes on without the rest of that file. */
  readonly loadErrors: Failure[] = [];
  /** Every path that Lua asked for, whether or not it exists. */
  readonly paths = new Set<string>();
  hasWrittenFiles = false;
  private stage = "";
  private stages = 0;
  private caught?: LuaError;
  private missing?: Failure["missing"];

  constructor(private readonly setting: RunSetting) {
    const { sandbox, library } = setting.world;
    const written = (succeeded: boolean) => {
      this.hasWrittenFiles = true;
      return succeeded;
    };
    this.vm = new Vm({
      limits: setting.limits,
      hashOrder: setting.world.vm.hashOrder,
      cache: sharedChunkCache(),
      files: {
        read: (path) => refusingFatally(() => sandbox.read(this.noted(path))),
        write: (path, bytes) => written(sandbox.writeFromLua(path, bytes, () => {})),
        remove: (path) => written(sandbox.remove(path)),
      },
      stdout: (bytes) => setting.log?.(bytes, true),
      stderr: (bytes) => setting.log?.(bytes, true),
      now: () => EPOCH_SECONDS,
      clock: () => 0,
    });
    this.sources = new Sources(this.vm, sandbox);
    this.vm.onCaught = (error) => {
      this.caught = error;
    };
    installWorldSim(this.vm, this.engineHost(), { seed: setting.seed, build: library.build }, (stage) =>
      this.begin(stage),
    );
    const { level, mods } = setting.parameters;
    const globals = { SEED: setting.seed, GEN_PARAMETERS: level, GEN_MODDATA: mods };
    for (const [name, value] of Object.entries(globals)) this.vm.globals.set(name, value);
  }

  /** The world's save as Lua source, or undefined if every try failed. Throws a ScriptError for a crash. */
  run(call = (main: LuaFunction): Value => this.vm.call(main)[0]): string | undefined {
    try {
      this.begin("loading");
      const main = this.sources.loadFromSandbox(this.noted(MAIN));
      if (main === undefined) throw new UsageError(`the game's scripts lack ${MAIN}. Give --game a whole copy.`);
      if (typeof main === "string") throw runtimeError(main);
      const parts = call(main);
      return parts instanceof Table ? joinParts(parts) : typeof parts === "string" ? parts : undefined;
    } catch (error) {
      throw error instanceof LuaError ? new ScriptError(this.describe(error)) : error;
    }
  }

  private describe(error: LuaError): Failure {
    // The loader catches an error in a mod's hook and raises its text again, without the stack.
    const { caught, missing } = this;
    const first = caught && String(error.value).includes(String(caught.value)) ? caught : error;
    const failure: Failure = { ...describeError(first, this.sources, this.setting.world.mods), side: "worldgen" };
    return missing ? { ...failure, kind: "unsupported", missing } : failure;
  }

  private begin(stage: string): void {
    if (stage === "story") this.tries.push([]);
    else if (stage === this.stage) return;
    this.stage = stage;
    if (this.stages++ < MOST_STAGES) this.vm.resetBudget();
    this.setting.onStage?.(stage, this);
  }

  private print(line: string): void {
    if (this.caught && line.startsWith("MOD ERROR") && line.includes(String(this.caught.value))) {
      this.loadErrors.push(this.describe(this.caught));
    }
    this.tries.at(-1)?.push(toText(line));
    const printer = printerOf(this.vm.stack().filter(({ chunk }) => chunk !== MAIN));
    this.setting.log?.(line, printer !== undefined && this.sources.originOf(printer.chunk) === "mod");
  }

  private noted(path: string): string {
    this.paths.add(path);
    return path;
  }

  private engineHost(): EngineHost {
    const { sandbox, mods } = this.setting.world;
    return {
      loadLua: (path) => this.sources.loadFromSandbox(this.noted(path)),
      fileExists: (path) => sandbox.exists(this.noted(path)),
      readAsset: (path) => refusingFatally(() => sandbox.readBytes(this.noted(path))),
      modFolders: () => mods.map(({ folder }) => folder),
      log: (line) => this.print(line),
      fault: ({ message }) => this.print(message),
      unsupported: (kind, name) => {
        this.missing = { kind, name };
        throw fatal(`the game has the ${kind} "${name}", and dstlab does not simulate it.`);
      },
    };
  }
}

/** The scripts serialise each part of a save, and each prefab's entities, apart. The engine joins them in this form. */
function joinParts(parts: Table): string {
  const define = (target: string, name: string, text: Value) =>
    `tablefunctions[${quote(name)}] = function()\n${text}\nend\n${target} = tablefunctions[${quote(name)}]()\n`;
  const pieces = [...parts.entries()].flatMap(([key, part]) => {
    const target = `savedata[${quote(key)}]`;
    if (!(part instanceof Table)) return define(target, `${key}_fn`, part);
    const lists = [...part.entries()].map(([name, text]) =>
      define(`${target}[${quote(name)}]`, `${key}_${name}_fn`, text),
    );
    return [`${target} = {}\n`, ...lists];
  });
  return `local savedata = {}\nlocal tablefunctions = {}\n${pieces.join("")}return savedata\n`;
}

function quote(name: Value): string {
  return `"${String(name).replace(/[^\w ]/g, (byte) => `\\${String(byte.charCodeAt(0)).padStart(3, "0")}`)}"`;
}
