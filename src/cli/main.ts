import { exitCodeAfter } from "./exit-code.ts";

async function main(args: string[]): Promise<number> {
  // Everything after `lua FILE` belongs to the script, so it never goes through the option parser.
  if (args[0] === "lua" && args[1] !== undefined && !["-h", "--help"].includes(args[1])) {
    const { runLuaCommand } = await import("./lua-command.ts");
    return runLuaCommand(args[1], args.slice(2));
  }
  const { runProgram } = await import("./program.ts");
  return runProgram(args);
}

for (const stream of [process.stdout, process.stderr]) {
  // A reader such as `head` may leave early.
  stream.on("error", (error: NodeJS.ErrnoException) => process.exit(error.code === "EPIPE" ? undefined : 2));
}

main(process.argv.slice(2))
  .catch(exitCodeAfter)
  .then((code) => {
    process.exitCode = code;
  });
