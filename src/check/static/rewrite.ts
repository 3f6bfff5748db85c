import type * as Lua from "luaparse";
import { withoutByteOrderMark } from "../../vm/index.ts";
import { lineOf, parseLua } from "./syntax-tree.ts";

/** The source with the function around `line` returning at once, and every line where it was. */
export function withFunctionEmptied(source: string, line: number): string | undefined {
  const text = withoutByteOrderMark(source);
  const around: Lua.FunctionDeclaration[] = [];
  const onCreateNode = (node: Lua.Node) => {
    if (node.type === "FunctionDeclaration" && lineOf(node) <= line && line <= (node.loc?.end.line ?? 0)) {
      around.push(node);
    }
  };
  if (!parseLua(text, { ranges: true, onCreateNode })) return undefined;
  // Inner functions come first. One that starts on the line is more likely being made there than run.
  const first = (around.find((node) => lineOf(node) < line) ?? around[0])?.body[0];
  const start = (first as { range?: number[] } | undefined)?.range?.[0];
  return start === undefined ? undefined : `${text.slice(0, start)}do return end ${text.slice(start)}`;
}
