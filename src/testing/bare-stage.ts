import { posix } from "node:path";
import { checkString, fromText, LuaError, type LuaFunction, native, runtimeError, Table, toText } from "../vm/index.ts";
import { sharedChunkCache } from "../world/chunk-cache.ts";
import { DEFAULT_FILE_LIMITS } from "../world/files/file-tree.ts";
import { type Failure, ScriptError } from "../world/index.ts";
import { openOwnLua } from "../world/library/library.ts";
import { OWN_CHUNK, PlainLua } from "../world/plain-lua.ts";
import { Blocks } from "./blocks.ts";
import { Coverage } from "./coverage.ts";
import { isTestCode } from "./discovery.ts";
import type { Plan } from "./plan.ts";
import { printerFor } from "./printer.ts";
import type { Stage } from "./stage.ts";

/** Plain Lua 5.1 in the current folder, in place of busted. */
export class BareStage implements Stage {
  readonly vm;
  readonly blocks: Blocks;
  readonly coverage: Coverage | undefined;
  private readonly lua: PlainLua;

  constructor(plan: Plan, seed: number) {
    const { limits } = plan.world;
    this.lua = new PlainLua(".", {
      seed,
      limits,
      hashOrder: true,
      cache: sharedChunkCache(),
      stdout: printerFor(plan),
    });
    this.vm = this.lua.vm;
    this.blocks = new Blocks(this.vm, plan.lazy);
    this.coverage = plan.coverage ? new Coverage(this.vm, (chunk) => this.coveredSource(chunk)) : undefined;
    this.addOsFunctions();
    try {
      this.install(plan);
    } catch (error) {
      throw error instanceof LuaError ? new ScriptError(this.describe(error)) : error;
    }
  }

  loadSpec(file: string): LuaFunction {
    return this.lua.loadFile(file);
  }

  describe(error: LuaError): Failure {
    return this.lua.describe(error);
  }

  private install({ lpath, helper }: Plan): void {
    const { vm } = this;
    const packages = vm.globals.get("package") as Table;
    const own = openOwnLua(DEFAULT_FILE_LIMITS);
    for (const file of own.list("dstlab/testing")) {
      const load = () => vm.call(vm.load(own.read(file)?.toString("latin1") ?? "", file.replace("dstlab/", OWN_CHUNK)));
      (packages.get("preload") as Table).set(file.replace(/\.lua$/, ""), native(file, load));
    }
    packages.set("path", `${fromText(lpath)};${packages.get("path")}`);
    const require = vm.globals.get("require");
    vm.globals.set("arg", vm.globals.get("arg") ?? new Table());
    this.blocks.install(vm.call(require, "dstlab/testing/install")[0]);
    const load = (name: string) =>
      name.endsWith(".lua") ? vm.call(this.loadSpec(name)) : vm.call(require, fromText(name));
    this.blocks.finishHelper(helper ? load(helper)[0] : undefined);
  }

  /** Suites written for stock Lua use these. None of them reaches the host. */
  private addOsFunctions(): void {
    const { files, globals } = this.vm;
    const missing = (path: string) => [undefined, `${path}: No such file or directory`, 2];
    let temporaries = 0;
    const functions: Record<string, Parameters<typeof native>[1]> = {
      getenv: () => undefined,
      setlocale: (name) => (name === undefined || name === "" || name === "C" ? "C" : undefined),
      tmpname: () => `.temporary-${++temporaries}`,
      remove: (path) => files.remove(checkString(path, 1)) || missing(String(path)),
      rename(from, to) {
        const content = files.read(checkString(from, 1));
        const isMoved = content !== undefined && files.remove(String(from)) && files.write(checkString(to, 2), content);
        return isMoved || missing(String(from));
      },
      exit() {
        throw runtimeError("os.exit was called");
      },
    };
    for (const [name, body] of Object.entries(functions)) (globals.get("os") as Table).set(name, native(name, body));
  }

  private coveredSource(chunk: string) {
    const text = chunk.startsWith("@") ? this.vm.files.read(chunk.slice(1)) : undefined;
    const file = posix.normalize(toText(chunk.slice(1)));
    return text === undefined || isTestCode(file) ? undefined : { file, text };
  }
}
