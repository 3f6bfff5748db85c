import { OutOfMemory } from "../vm/index.ts";
import { formatFailure } from "../world/errors/format-failure.ts";
import { printable } from "../world/errors/printable.ts";
import { ScriptError } from "../world/errors/script-error.ts";
import { UsageError } from "../world/errors/usage-error.ts";

export const EXIT = { fine: 0, failed: 1, usage: 2, needsGame: 3 } as const;

/** Prints what went wrong, without a JavaScript stack, and gives the exit code for it. */
export function exitCodeAfter(error: unknown): number {
  if (error instanceof ScriptError) {
    process.stderr.write(`${formatFailure(error.failure)}\n`);
    return error.failure.kind === "unsupported" ? EXIT.needsGame : EXIT.failed;
  }
  if (error instanceof UsageError || error instanceof OutOfMemory) {
    process.stderr.write(`error: ${printable(error.message)}\n`);
    return EXIT.usage;
  }
  const { message, stack } = error instanceof Error ? error : new Error(String(error));
  const detail = process.env.DSTLAB_DEBUG ? stack : `${message}\nSet DSTLAB_DEBUG=1 for details, and please report it.`;
  process.stderr.write(`error: dstlab itself failed: ${printable(detail ?? message)}\n`);
  return EXIT.failed;
}
