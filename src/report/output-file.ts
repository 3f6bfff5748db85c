import { accessSync, constants, mkdirSync, statSync } from "node:fs";
import { dirname, extname } from "node:path";
import { UsageError } from "../world/index.ts";

const INPUT_SUFFIXES = [".lua", ".zip"];
const REASONS: Record<string, string> = {
  EACCES: "permission is denied",
  EPERM: "permission is denied",
  EROFS: "the disk is read-only",
  ENOSPC: "the disk is full",
  EEXIST: "part of its path is a file",
  ENOTDIR: "part of its path is a file",
};

/** Runs a write, and names the file in any error. */
export function writing<T>(what: string, file: string, write: () => T): T {
  try {
    return write();
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    throw new UsageError(`cannot write the ${what} ${file}: ${REASONS[code ?? ""] ?? message}. Choose another path.`);
  }
}

/** Makes the file's folder, and refuses a path that could not be written, before a long run is spent on it. */
export function checkWritable(what: string, file: string): void {
  writing(what, file, () => {
    if (file === "") throw new Error("its name is empty");
    if (INPUT_SUFFIXES.includes(extname(file).toLowerCase())) throw new Error("that is the name of a script or a mod");
    mkdirSync(dirname(file), { recursive: true });
    const found = statSync(file, { throwIfNoEntry: false });
    if (found?.isDirectory()) throw new Error("it is a folder");
    accessSync(found ? file : dirname(file), constants.W_OK);
  });
}
