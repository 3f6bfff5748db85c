import { createRequire } from "node:module";
import type * as Lua from "luaparse";

export type Call = Lua.CallExpression | Lua.StringCallExpression | Lua.TableCallExpression;

/** Undefined when the parser does not accept a file that Lua does. */
export function parseLua(text: string, options: Partial<Lua.Options>): Lua.Chunk | undefined {
  const { parse }: typeof Lua = createRequire(import.meta.url)("luaparse");
  // luaparse refuses the semicolon that Lua 5.1 allows after `break`.
  const accepted = text.replace(/\bbreak(\s*);/g, "break$1 ");
  try {
    return parse(accepted, { locations: true, comments: false, encodingMode: "pseudo-latin1", ...options });
  } catch (error) {
    if (error instanceof SyntaxError || error instanceof RangeError) return undefined;
    throw error;
  }
}

export function lineOf(node: Lua.Node): number {
  return node.loc?.start.line ?? 1;
}

/** A node and all within it, in the order of the source. It does not look into a node that `enters` refuses. */
export function nodesIn(root: Lua.Node, enters: (node: Lua.Node) => boolean = () => true): Lua.Node[] {
  const nodes: Lua.Node[] = [];
  const waiting = [root];
  for (let node = waiting.pop(); node; node = waiting.pop()) {
    nodes.push(node);
    const children = enters(node) ? Object.values(node).flat() : [];
    for (const child of children.reverse()) if (child?.type) waiting.push(child);
  }
  return nodes;
}

export function globalOf(node: Lua.Node): { name: string; qualified: boolean } | undefined {
  if (node.type === "Identifier") {
    return (node as { isLocal?: boolean }).isLocal ? undefined : { name: node.name, qualified: false };
  }
  const isQualified =
    node.type === "MemberExpression" && node.base.type === "Identifier" && /^(GLOBAL|_G)$/.test(node.base.name);
  return isQualified ? { name: node.identifier.name, qualified: true } : undefined;
}

export function calleeName({ base }: Call): string | undefined {
  if (base.type === "Identifier") return base.name;
  return base.type === "MemberExpression" ? base.identifier.name : undefined;
}

export function argumentsOf(node: Call): Lua.Expression[] {
  if (node.type === "CallExpression") return node.arguments;
  return [node.type === "StringCallExpression" ? node.argument : node.arguments];
}

export function spawnedBy(node: Lua.Node): string | undefined {
  if (node.type !== "CallExpression" || !/^Spawn/.test(calleeName(node) ?? "")) return undefined;
  return node.arguments.find((argument) => argument.type === "StringLiteral")?.value;
}

export function isOwnStategraph(callee: Lua.Node): boolean {
  if (callee.type !== "MemberExpression" || callee.base.type !== "MemberExpression") return false;
  const { base, identifier } = callee.base;
  return identifier.name === "sg" && base.type === "Identifier" && base.name === "inst";
}
