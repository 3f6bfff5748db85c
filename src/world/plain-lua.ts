import { dirname, relative, resolve } from "node:path";
import { fromText, LuaError, type StackFrame, shortChunkName, Table, toText, Vm } from "../vm/index.ts";
import { type Failure, type Frame, ScriptError } from "./errors/script-error.ts";
import { DEFAULT_FILE_LIMITS } from "./files/file-tree.ts";
import { FolderTree } from "./files/folder-tree.ts";
import { leavesRoot, normalisePath } from "./files/lua-path.ts";
import { readScenario } from "./scenario-modules.ts";
import { refusingFatally } from "./sources.ts";

const STOCK_UPVALUE_LIMIT = 60;

/** Runs a file as plain Lua 5.1, with no world. It can read its own folder, and what it writes stays in memory. */
export function runPlainLua(file: string, args: string[]): void {
  const source = readScenario(file).replace(/^(\xef\xbb\xbf)?#[^\n]*/, "");
  const files = filesBeside(file);
  const vm = new Vm({
    upvalueLimit: STOCK_UPVALUE_LIMIT,
    limits: { steps: Infinity },
    files,
    stdout: (bytes) => process.stdout.write(bytes, "latin1"),
    stderr: (bytes) => process.stderr.write(bytes, "latin1"),
    now: () => Date.now() / 1000,
    clock: () => (process.cpuUsage().user + process.cpuUsage().system) / 1e6,
  });
  const values = args.map(fromText);
  const argTable = Table.list(values);
  argTable.set(0, fromText(file));
  vm.globals.set("arg", argTable);
  const chunk = `@${fromText(file)}`;
  try {
    vm.call(vm.load(source, chunk), ...values);
  } catch (error) {
    if (!(error instanceof LuaError)) throw error;
    throw new ScriptError(describe(error, (name) => (name === chunk ? source : files.read(name.slice(1)))));
  }
}

/** A relative path is tried from the current folder, as in Lua, and then from the script's. */
function filesBeside(script: string) {
  const folder = dirname(script);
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

function describe(error: LuaError, textOf: (chunk: string) => string | undefined): Failure {
  const kind = error.kind;
  const frames = error.frames.filter((frame) => frame.kind !== "native" || frame.name).map(frameOf);
  const at = error.frames.find(({ chunk, line }) => line > 0 && chunk.startsWith("@"));
  if (at === undefined) return { message: error.message, kind, frames };
  const position = [60, 80].map((room) => toText(`${shortChunkName(at.chunk, room)}:${at.line}: `));
  const message = error.message.slice(position.find((prefix) => error.message.startsWith(prefix))?.length ?? 0);
  const line = textOf(at.chunk)?.split(/\r\n|\n\r|\r|\n/)[at.line - 1];
  return { message, kind, frames, site: frameOf(at), sourceLine: line && toText(line) };
}

function frameOf({ kind, chunk, line, name }: StackFrame): Frame {
  const shownName = name && toText(name);
  if (kind === "native") return { file: "[host]", name: shownName, origin: "host" };
  const file = toText(chunk.startsWith("@") ? chunk.slice(1) : shortChunkName(chunk));
  return { file, line, name: shownName, origin: "scenario" };
}
