import {
  argumentError,
  checkOption,
  checkPresent,
  checkString,
  optInteger,
  optString,
  typeMismatch,
} from "../runtime/arguments.ts";
import { runtimeError } from "../runtime/errors.ts";
import { native } from "../values/function.ts";
import type { Table } from "../values/table.ts";
import { Userdata } from "../values/userdata.ts";
import { NONE, type Results, type Value } from "../values/value.ts";
import type { Vm } from "../vm.ts";
import { define } from "./define.ts";
import { OpenFile } from "./open-file.ts";

type Write = (bytes: string) => void;

const BAD_DESCRIPTOR: Value[] = [undefined, "Bad file descriptor", 9];
const DENIED: Value[] = [undefined, "Permission denied", 13];

/** Passes what is written straight on. */
class Stream extends OpenFile {
  constructor(write: Write) {
    super("", "w", () => true);
    this.write = write;
  }
}

/** Lua's `io` over the host's file system, without `popen`. Standard input is empty. */
export function openIo({ files, libraryState }: Vm, stdout: Write, stderr: Write): Table {
  const methods = define({
    close: (file) => close(checkFile(file)),
    flush: (file) => checkFile(file).flush() || DENIED,
    lines: (file) => lineReader(checkFile(file), false),
    read: (file, ...formats) => read(checkFile(file), formats, 2),
    write: (file, ...values) => write(checkFile(file), values, 2),
    setvbuf: (file) => Boolean(checkFile(file)),
    seek(handle, whence, offset) {
      const file = checkFile(handle);
      const origins = { set: 0, cur: file.position, end: file.content.length };
      const position = origins[checkOption(whence, 2, ["set", "cur", "end"], "cur")] + optInteger(offset, 3, 0);
      if (position < 0) return [undefined, "Invalid argument", 22];
      file.position = position;
      return position;
    },
    __gc: (file) => (fileOf(file)?.isClosed ? NONE : close(checkFile(file))),
    __tostring: (file) => (fileOf(file)?.isClosed ? "file (closed)" : "file (open)"),
  });
  methods.setField("__index", methods);
  const handleOf = (file: OpenFile) => new Userdata(file, methods);
  const standard = {
    stdin: handleOf(new OpenFile("", "r", () => true)),
    stdout: handleOf(new Stream(stdout)),
    stderr: handleOf(new Stream(stderr)),
  };
  const current: Record<"r" | "w", Value> = { r: standard.stdin, w: standard.stdout };
  libraryState.push(current);

  function open(path: string, mode: string): Userdata<OpenFile> | Value[] {
    if (!/^[rwa]/.test(mode)) return [undefined, `${path}: Invalid argument`, 22];
    const content = mode.startsWith("w") ? "" : (files.read(path) ?? (mode.startsWith("a") ? "" : undefined));
    if (content === undefined) return [undefined, `${path}: No such file or directory`, 2];
    const file = new OpenFile(content, mode, (bytes) => files.write(path, bytes));
    return file.canWrite && !files.write(path, content)
      ? [undefined, `${path}: Permission denied`, 13]
      : handleOf(file);
  }

  function mustOpen(path: string, mode: string): Userdata<OpenFile> {
    const handle = open(path, mode);
    if (Array.isArray(handle)) throw argumentError(1, handle[1] as string);
    return handle;
  }

  function redirect(mode: "r" | "w", target: Value): Value {
    if (typeof target === "string") current[mode] = mustOpen(target, mode);
    else if (target !== undefined && checkFile(target)) current[mode] = target;
    return current[mode];
  }

  const library = define({
    open: (path, mode) => open(checkString(path, 1), optString(mode, 2, "r")),
    close: (file) => close(checkFile(file ?? current.w)),
    flush: () => checkFile(current.w).flush() || DENIED,
    input: (target) => redirect("r", target),
    output: (target) => redirect("w", target),
    read: (...formats) => read(checkFile(current.r), formats, 1),
    write: (...values) => write(checkFile(current.w), values, 1),
    tmpfile: () => handleOf(new OpenFile("", "w+", () => true)),
    lines(path) {
      if (path === undefined) return lineReader(checkFile(current.r), false);
      return lineReader(mustOpen(checkString(path, 1), "r").payload, true);
    },
    type(value) {
      checkPresent(value, 1);
      const file = fileOf(value);
      return file && (file.isClosed ? "closed file" : "file");
    },
  });
  for (const [name, handle] of Object.entries(standard)) library.setField(name, handle);
  return library;
}

function fileOf(value: Value): OpenFile | undefined {
  return value instanceof Userdata && value.payload instanceof OpenFile ? value.payload : undefined;
}

function checkFile(value: Value): OpenFile {
  const file = fileOf(value);
  if (file === undefined) throw typeMismatch(1, "FILE*", value);
  if (file.isClosed) throw runtimeError("attempt to use a closed file");
  return file;
}

function close(file: OpenFile): Results {
  if (file instanceof Stream) return [undefined, "cannot close standard file"];
  file.isClosed = true;
  return file.flush() || DENIED;
}

function write(file: OpenFile, values: Value[], firstPosition: number): Results {
  if (!file.canWrite) return BAD_DESCRIPTOR;
  for (const [i, value] of values.entries()) file.write(checkString(value, firstPosition + i));
  return true;
}

function read(file: OpenFile, formats: Value[], firstPosition: number): Results {
  if (!file.canRead) return BAD_DESCRIPTOR;
  if (formats.length === 0) return file.readLine();
  const values: Value[] = [];
  for (const [i, format] of formats.entries()) {
    values.push(readOne(file, format, firstPosition + i));
    if (values[i] === undefined) break;
  }
  return values;
}

function readOne(file: OpenFile, format: Value, position: number): Value {
  if (typeof format === "number") return file.readBytes(format < 0 ? Infinity : Math.trunc(format));
  if (typeof format !== "string" || !format.startsWith("*")) throw argumentError(position, "invalid option");
  if (format[1] === "n") return file.readNumber();
  if (format[1] === "l") return file.readLine();
  if (format[1] === "a") return file.readBytes(Infinity) ?? "";
  throw argumentError(position, "invalid format");
}

function lineReader(file: OpenFile, closesAtEnd: boolean): Value {
  return native("lines", () => {
    if (file.isClosed) throw runtimeError("file is already closed");
    const line = file.readLine();
    if (line === undefined && closesAtEnd) close(file);
    return line ?? NONE;
  });
}
