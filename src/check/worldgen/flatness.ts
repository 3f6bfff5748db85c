import type * as Lua from "luaparse";
import { fromText, withoutByteOrderMark } from "../../vm/index.ts";
import { lineIn } from "../../world/sources.ts";
import type { Finding, StackEntry } from "../finding.ts";
import { DIAGNOSES } from "../fixes.ts";
import type { ModSource } from "../static/mod-source.ts";
import { lineOf, parseLua } from "../static/syntax-tree.ts";

/** The ways to ask for what only a generated world has: rooms, an ocean and landmarks. */
const ASKS_FOR_MAP = new RegExp(
  `\\b(${[
    "topology|GetTopologyIDAtPoint|GetNodeIdAtPoint|Find(Visual)?NodeAtPoint|GetRandomPointsForSite|GetClosestNode\\w*",
    "GetCurrentArea|current_area_data|FindRandomPointInOcean|FindNearbyOcean|FindSwimmableOffset",
    "FindFirstEntityWithTag|c_find(next|tag)?|GetAnySpawnPoint",
  ].join("|")})\\b`,
);
const KINDS_FROM_STATE = [
  "runtime-error",
  ...DIAGNOSES.flatMap(({ kind, dependsOnSetUp }) => (dependsOnSetUp ? kind : [])),
];

/** Whether the code that failed asks the world for something that the flat one lacks. */
export function mayComeFromFlatness(
  { kind, stack }: Finding,
  sources: ModSource[],
  readLibrary: (file: string) => string,
): boolean {
  if (!KINDS_FROM_STATE.includes(kind)) return false;
  const textOf = ({ mod, file }: StackEntry) =>
    mod ? (sources.find(({ folder }) => folder === mod)?.read(fromText(file)) ?? "") : readLibrary(file);
  const inMod = stack.find(({ mod }) => mod);
  const [innermost] = stack;
  const code = [
    inMod && functionUpTo(textOf(inMod), inMod.line ?? 0),
    innermost && lineIn(textOf(innermost), innermost.line ?? 0),
  ];
  return code.some((text) => ASKS_FOR_MAP.test(text ?? ""));
}

/** The source of the function around a line, as far as that line. */
function functionUpTo(source: string, line: number): string {
  const text = withoutByteOrderMark(source);
  let first: number | undefined;
  // Inner functions come first.
  const onCreateNode = (node: Lua.Node) => {
    const isAround = lineOf(node) <= line && line <= (node.loc?.end.line ?? 0);
    if (node.type === "FunctionDeclaration" && isAround) first ??= lineOf(node);
  };
  parseLua(text, { onCreateNode });
  return text
    .split(/\r\n|\r|\n/)
    .slice((first ?? line) - 1, line)
    .join("\n");
}
