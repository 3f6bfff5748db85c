import type * as Lua from "luaparse";
import { withoutByteOrderMark } from "../../vm/index.ts";
import type { Finding } from "../finding.ts";
import type { ModSource } from "../static/mod-source.ts";
import { calleeName, lineOf, nodesIn, parseLua } from "../static/syntax-tree.ts";
import { silentWarning } from "./warning.ts";

/** An action's `fn`, and where Lua says that it is defined. */
export interface ActionFunction {
  id: string;
  chunk: string;
  line: number;
}

/** What an action does to tell of its failure. */
const COMPLAINT = /^(Say|print|error|assert|PlaySound)$/;

/** Finds actions that do their work and return nothing, which the game takes for failure. */
export function findResultlessActions(source: ModSource, actions: ActionFunction[]): Finding[] {
  return source.files.flatMap(({ path }) => {
    const here = actions.filter(({ chunk }) => chunk.replace(/^@/, "") === source.luaPath(path));
    const tree = here.length > 0 ? parseLua(withoutByteOrderMark(source.read(path)), {}) : undefined;
    const functions = tree ? nodesIn(tree).filter((node) => node.type === "FunctionDeclaration") : [];
    return here.flatMap(({ id, line }) => {
      const fn = functions.find((node) => lineOf(node) === line);
      const at = fn && lineWithoutResult(fn);
      if (at === undefined) return [];
      return silentWarning(
        "action-without-result",
        source.place(path, at),
        `the action ${id} does its work and returns nothing, so the game counts it as failed and the character says so`,
        "Return true once it has worked. If it wraps another action, return what that returns.",
      );
    });
  });
}

function lineWithoutResult(fn: Lua.FunctionDeclaration): number | undefined {
  const own = fn.body.flatMap((statement) => nodesIn(statement, (node) => node.type !== "FunctionDeclaration"));
  if (own.some(maySucceed)) return lastWorkIn(fn.body);
  return own.some((node) => isWork(node) || node.type === "AssignmentStatement") ? lineOf(fn) : undefined;
}

function maySucceed(node: Lua.Node): boolean {
  const result = node.type === "ReturnStatement" ? node.arguments[0] : undefined;
  return result !== undefined && result.type !== "NilLiteral" && !(result.type === "BooleanLiteral" && !result.value);
}

function isWork(node: Lua.Node): boolean {
  return node.type === "CallStatement" && !COMPLAINT.test(calleeName(node.expression) ?? "");
}

/** In an action that can succeed: the line of a branch that changes a component and then runs off the function's end. */
function lastWorkIn(body: Lua.Statement[]): number | undefined {
  const last = body.at(-1);
  if (last?.type === "IfStatement") {
    return last.clauses.map((clause) => lastWorkIn(clause.body)).find((line) => line !== undefined);
  }
  if (last?.type !== "CallStatement" || body.some((one) => one.type === "CallStatement" && !isWork(one)))
    return undefined;
  const isComponent = (node: Lua.Node) => node.type === "Identifier" && node.name === "components";
  return nodesIn(last.expression.base).some(isComponent) ? lineOf(last) : undefined;
}
