import type * as Lua from "luaparse";
import { nameOf } from "./conditions.ts";
import { argumentsOf, type Call, calleeName, lineOf, nodesIn } from "./syntax-tree.ts";

/** The things that a file names in strings and keys, each with its line. Strings are Lua's bytes. */
export interface NamedThings {
  /** Strings given to the functions that declare or hook something. */
  arguments: { callee: string; text: string; line: number }[];
  /** An atlas and an image that stand together, as arguments or as fields. */
  images: { atlas: string; image: string; line: number }[];
  /** Keys set in STRINGS.NAMES and in the tables of character strings. */
  keys: { table: string; key: string; line: number }[];
  /** States that an ActionHandler gives, or that its function returns. */
  handlerStates: { name: string; line: number }[];
}

const DECLARES = /^(Add\w+|Prefab|StateGraph|Ingredient|Recipe2?|SetIcon)$/;
const STRING_TABLES = /^(NAMES|CHARACTER_[A-Z]+)$/;

export function noteCall(things: NamedThings, node: Call): void {
  const callee = calleeName(node) ?? "";
  const args = argumentsOf(node);
  const strings = args.filter((arg) => arg.type === "StringLiteral");
  if (DECLARES.test(callee)) {
    for (const arg of strings) things.arguments.push({ callee, text: arg.value, line: lineOf(arg) });
  }
  noteImages(things, strings);
  if (callee === "ActionHandler" && args[1]) {
    for (const state of resultsOf(args[1])) things.handlerStates.push({ name: state.value, line: lineOf(state) });
  }
}

export function noteTable(things: NamedThings, { fields }: Lua.TableConstructorExpression): void {
  const isImageField = (field: (typeof fields)[number]) =>
    field.type === "TableKeyString" && /^(atlas|image|tex|texture)$/.test(field.key.name);
  noteImages(
    things,
    fields.flatMap((field) => (isImageField(field) && field.value.type === "StringLiteral" ? field.value : [])),
  );
}

export function noteTarget(things: NamedThings, node: Lua.MemberExpression | Lua.IndexExpression): void {
  const table = nameOf(node.base) ?? "";
  const key = keyOf(node);
  if (key !== undefined && STRING_TABLES.test(table)) things.keys.push({ table, key, line: lineOf(node) });
}

export function keyOf(node: Lua.MemberExpression | Lua.IndexExpression): string | undefined {
  if (node.type === "MemberExpression") return node.identifier.name;
  return node.index.type === "StringLiteral" ? node.index.value : undefined;
}

function noteImages(things: NamedThings, strings: Lua.StringLiteral[]): void {
  const atlases = strings.filter(({ value }) => value.endsWith(".xml"));
  if (atlases.length !== 1) return;
  for (const image of strings) {
    if (!/^[^/]+\.tex$/.test(image.value)) continue;
    things.images.push({ atlas: atlases[0].value, image: image.value, line: lineOf(image) });
  }
}

/** The strings that an expression can be, or that a function can return. */
function resultsOf(node: Lua.Node): Lua.StringLiteral[] {
  if (node.type === "StringLiteral") return [node];
  if (node.type === "LogicalExpression") {
    return [...(node.operator === "or" ? resultsOf(node.left) : []), ...resultsOf(node.right)];
  }
  if (node.type !== "FunctionDeclaration") return [];
  const own = node.body.flatMap((statement) => nodesIn(statement, ({ type }) => type !== "FunctionDeclaration"));
  return own.flatMap((one) => (one.type === "ReturnStatement" && one.arguments[0] ? resultsOf(one.arguments[0]) : []));
}
