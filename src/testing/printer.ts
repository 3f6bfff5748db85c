import { Output } from "../world/output.ts";
import type { Plan } from "./plan.ts";

export function streamFor({ printsAside }: Plan): NodeJS.WriteStream {
  return printsAside ? process.stderr : process.stdout;
}

/** Writes what Lua prints, with control characters spelled out. */
export function printerFor(plan: Plan): (bytes: string) => void {
  const output = new Output({ stdout: (bytes) => streamFor(plan).write(bytes) });
  return (bytes) => output.writeSafely(bytes);
}
