import type * as Lua from "luaparse";
import { calleeName } from "./syntax-tree.ts";

/** A condition's value, where the source alone settles it. */
export type Truth = boolean | undefined;

/** Gives the value of a condition that has no `not`, `and` or `or` at its top. */
export type Assumption = (node: Lua.Node) => Truth;

const DEEPEST_ALIAS = 3;
const ENVIRONMENT = /^(_?G|GLOBAL|getfenv|\w*env\w*)$/i;

/** What a file last gave each variable, so that a test or an environment is known under another name. */
export class Variables {
  private readonly values = new Map<string, Lua.Node | undefined>();

  set(name: string, value: Lua.Node | undefined): void {
    this.values.set(name, value);
  }

  truthOf(condition: Lua.Node, assume: Assumption, depth = 0): Truth {
    return truthOf(condition, (node) => {
      const held = depth < DEEPEST_ALIAS ? this.heldBy(node) : undefined;
      return assume(node) ?? (held && this.truthOf(held, assume, depth + 1));
    });
  }

  isEnvironment(node: Lua.Node): boolean {
    return [node, this.heldBy(node)].some((one) => one && ENVIRONMENT.test(nameOf(one) ?? ""));
  }

  private heldBy(node: Lua.Node): Lua.Node | undefined {
    return node.type === "Identifier" ? this.values.get(node.name) : undefined;
  }
}

/** What decides whether the right side runs. In `a and b or c`, that is meant to be `a` alone. */
export function conditionOf({ operator, left }: Lua.LogicalExpression): Lua.Node {
  return operator === "or" && left.type === "LogicalExpression" && left.operator === "and" ? left.left : left;
}

function truthOf(node: Lua.Node, assume: Assumption): Truth {
  if (node.type === "UnaryExpression" && node.operator === "not") return negated(truthOf(node.argument, assume));
  if (node.type === "LogicalExpression") {
    const deciding = node.operator === "or";
    const sides = [truthOf(node.left, assume), truthOf(node.right, assume)];
    return sides.includes(deciding) ? deciding : sides.includes(undefined) ? undefined : !deciding;
  }
  if (node.type === "BinaryExpression" && node.right.type === "BooleanLiteral") {
    const left = truthOf(node.left, assume);
    return (node.operator === "==") === node.right.value ? left : negated(left);
  }
  return assume(node);
}

const ON_SERVER = new Map([
  ["ismastersim", true],
  ["GetIsServer", true],
  ["GetIsMasterSimulation", true],
  ["IsDedicated", true],
  ["GetIsClient", false],
]);

export const onDedicatedServer: Assumption = (node) => ON_SERVER.get(nameOf(node) ?? "");

const OTHER_MOD = /^has_?mods?$|mods?_?(enable|loaded|active)|(enabled|loaded|active)_?mods$/i;

/** Mods ask whether this is single-player Don't Starve, or whether another mod is on, under names like these. */
export const inThisGame: Assumption = (node) => {
  if (node.type === "BinaryExpression") {
    const sides = [node.left, node.right];
    const game = sides.find((side) => side.type === "StringLiteral")?.value;
    if (game === undefined || !sides.some((side) => nameOf(side) === "GetGameID")) return undefined;
    return (node.operator === "==") === (game === "DST");
  }
  const name = nameOf(node) ?? "";
  if (/^(is_?)?dst$/i.test(name)) return true;
  const owner = node.type === "MemberExpression" ? (nameOf(node.base) ?? "") : "";
  return /^is_?ds$|dlc_?enabled/i.test(name) || OTHER_MOD.test(name) || OTHER_MOD.test(owner) ? false : undefined;
};

/** The variable or field that is read, or the function that is called. */
export function nameOf(node: Lua.Node): string | undefined {
  if (node.type === "Identifier") return node.name;
  if (node.type === "MemberExpression") return node.identifier.name;
  return node.type === "CallExpression" ? calleeName(node) : undefined;
}

function negated(truth: Truth): Truth {
  return truth === undefined ? undefined : !truth;
}
