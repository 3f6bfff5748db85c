import { dirname, relative, resolve } from "node:path";
import { fromText, LuaError, type StackFrame, shortChunkName, Table, toText, Vm, type VmOptions } from "../vm/index.ts";
import { type Failure, type Frame, ScriptError } from "./errors/script-error.ts";
import { DEFAULT_FILE_LIMITS } from "./files/file-tree.ts";
import { FolderTree } from "./files/folder-tree.ts";
import { leavesRoot, normalisePath } from "./files/lua-path.ts";
import { readScenario } from "./scenario-modules.ts";
import { lineIn, refusingFatally, withoutRepeatedPositions } from "./sources.ts";

const STOCK_UPVALUE_LIMIT = 60;
/** The chunks of dstlab's own modules start with this. */
export const OWN_CHUNK = "=dstlab/";

/** Lua 5.1 with no world. It can read one folder, and what it writes stays in memory. */
export class PlainLua {
  readonly vm: Vm;
  private readonly givenSources = new Map<string, string>();

  constructor(folder: string, options: VmOptions = {}) {
    this.vm = new Vm({
      files: filesIn(folder),
      stdout: (bytes) => process.stdout.write(bytes, "latin1"),
      stderr: (bytes) => process.stderr.write(bytes, "latin1"),
      now: () => Date.now() / 1000,
      clock: () => (process.cpuUsage().user + process.cpuUsage().system) / 1e6,
      ...options,
    });
  }

  /** Compiles a file that the user named, which may lie anywhere. */
  loadFile(file: string) {
    const source = readScenario(file).replace(/^(\xef\xbb\xbf)?#[^\n]*/, "");
    const chunk = `@${fromText(file)}`;
    this.givenSources.set(chunk, source);
    return this.vm.load(source, chunk);
  }

  describe(error: LuaError): Failure {
    const { kind } = error;
    const whole = withoutRepeatedPositions(error.message);
    const frames = error.frames.filter((frame) => frame.kind !== "native" || frame.name).map(frameOf);
    const at = error.frames.find(({ chunk, line }) => line > 0 && chunk.startsWith("@"));
    if (at === undefined) return { message: whole, kind, frames };
    const positions = [60, 80].map((room) => toText(`${shortChunkName(at.chunk, room)}:${at.line}: `));
    const message = whole.slice(positions.find((prefix) => whole.startsWith(prefix))?.length ?? 0);
    const source = this.givenSources.get(at.chunk) ?? this.vm.files.read(at.chunk.slice(1));
    const line = source && lineIn(source, at.line);
    return { message, kind, frames, site: frameOf(at), sourceLine: line };
  }
}

export function runPlainLua(file: string, args: string[]): void {
  // A missing file is reported before its folder is.
  readScenario(file);
  const lua = new PlainLua(dirname(file), { upvalueLimit: STOCK_UPVALUE_LIMIT, limits: { steps: Infinity } });
  const values = args.map(fromText);
  const argTable = Table.list(values);
  argTable.set(0, fromText(file));
  lua.vm.globals.set("arg", argTable);
  try {
    lua.vm.call(lua.loadFile(file), ...values);
  } catch (error) {
    throw error instanceof LuaError ? new ScriptError(lua.describe(error)) : error;
  }
}

/** A relative path is tried from the current folder, as in Lua, and then from the given one. */
function filesIn(folder: string) {
  const tree = new FolderTree(folder, DEFAULT_FILE_LIMITS);
  const scratch = new Map<string, string>();
  const inFolder = (path: string) =>
    [resolve(toText(path)), resolve(folder, toText(path))]
      .map((absolute) => normalisePath(fromText(relative(folder, absolute))))
      .filter((candidate) => !leavesRoot(candidate));
  return {
    read(path: string): string | undefined {
      for (const name of inFolder(path)) {
        const content = scratch.get(name) ?? refusingFatally(() => tree.read(name))?.toString("latin1");
        if (content !== undefined) return content;
      }
      return undefined;
    },
    write(path: string, bytes: string): boolean {
      const [name] = inFolder(path);
      if (name !== undefined) scratch.set(name, bytes);
      return name !== undefined;
    },
    remove: (path: string) => inFolder(path).some((name) => scratch.delete(name)),
  };
}

function frameOf({ kind, chunk, line, name }: StackFrame): Frame {
  const shownName = name && toText(name);
  if (kind === "native") return { file: "[host]", name: shownName, origin: "host" };
  const file = toText(chunk.startsWith("@") ? chunk.slice(1).replace(/^\.\//, "") : shortChunkName(chunk));
  return { file, line, name: shownName, origin: chunk.startsWith(OWN_CHUNK) ? "dstlab" : "scenario" };
}
