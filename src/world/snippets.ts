import { fromText, LuaError, type Vm } from "../vm/index.ts";

function syntaxProblem(vm: Vm, source: string): string | undefined {
  try {
    vm.load(fromText(source), "=snippet", false);
    return undefined;
  } catch (error) {
    if (error instanceof LuaError && error.kind === "syntax") return error.message;
    throw error;
  }
}

/** Makes a chunk that returns the value of an expression. Statements are left as they are. */
export function asChunk(vm: Vm, snippet: string): string {
  const returning = `return ${snippet}`;
  return syntaxProblem(vm, returning) === undefined ? returning : snippet;
}

/** Whether it is neither an expression nor statements yet, and more text could make it one. */
export function isUnfinished(vm: Vm, snippet: string): boolean {
  const problems = [`return ${snippet}`, snippet].map((source) => syntaxProblem(vm, source));
  return !problems.includes(undefined) && problems.some((problem) => problem?.endsWith("'<eof>'"));
}
