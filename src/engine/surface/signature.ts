import {
  checkFunction,
  checkNumber,
  checkString,
  checkTable,
  isTruthy,
  type LuaFunction,
  type Table,
  typeMismatch,
  Userdata,
  type Value,
} from "../../vm/index.ts";
import { Entity } from "../entities/entity.ts";
import type { Name } from "../hash.ts";

/**
 * A signature has one letter for each argument, in upper case where nil is allowed. As in the game, numbers and
 * numeric strings stand in for each other, any value counts as a boolean, and further arguments are ignored.
 */
interface ArgumentTypes {
  n: number;
  s: string;
  h: Name;
  b: boolean;
  t: Table;
  f: LuaFunction;
  e: Entity;
  a: Value;
}

type Letter = keyof ArgumentTypes;

const TYPE_NAMES: Record<Letter, string> = {
  n: "number",
  s: "string",
  h: "name",
  b: "boolean",
  t: "table",
  f: "function",
  e: "Entity",
  a: "any",
};

/** A `*` at the end passes any number of further arguments on, unchecked. */
export type Arguments<Signature extends string> = Signature extends `${infer First}${infer Rest}`
  ? First extends "*"
    ? Value[]
    : [
        First extends Letter ? ArgumentTypes[First] : ArgumentTypes[Lowercase<First> & Letter] | undefined,
        ...Arguments<Rest>,
      ]
  : [];

export function parameterTypes(signature: string): string[] {
  return [...signature].map((letter) => {
    if (letter === "*") return "...";
    const type = TYPE_NAMES[letter.toLowerCase() as Letter];
    if (!type) throw new Error(`the signature "${signature}" has the unknown letter "${letter}"`);
    return letter in TYPE_NAMES ? type : `${type}?`;
  });
}

const code = (letter: string): number => letter.charCodeAt(0);
const NUMBER = code("n");
const STRING = code("s");
const NAME = code("h");
const BOOLEAN = code("b");
const TABLE = code("t");
const FUNCTION = code("f");
const ENTITY = code("e");
const LOWER_CASE = 0x20;

/** Checks an argument against the character code of its letter. */
export function checkArgument(letter: number, value: Value, position: number): unknown {
  if (value === undefined && (letter & LOWER_CASE) === 0) return undefined;
  switch (letter | LOWER_CASE) {
    case NUMBER:
      return typeof value === "number" ? value : checkNumber(value, position);
    case NAME:
      return checkName(value, position);
    case STRING:
      return typeof value === "string" ? value : checkString(value, position);
    case BOOLEAN:
      return isTruthy(value);
    case TABLE:
      return checkTable(value, position);
    case FUNCTION:
      return checkFunction(value, position);
    case ENTITY:
      if (value instanceof Userdata && value.payload instanceof Entity) return value.payload;
      throw typeMismatch(position, "Entity", value);
    default:
      return value;
  }
}

export function checkName(value: Value, position: number): Name {
  if (typeof value === "string" || typeof value === "number") return value;
  throw typeMismatch(position, "string", value);
}
