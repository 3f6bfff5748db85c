import { Blocks } from "../testing/blocks.ts";
import type { Table } from "../vm/index.ts";
import type { World } from "../world/index.ts";
import { namedEntries, OPEN_FIELDS, type Stubs } from "./stubs.ts";

const JOINED_MODIFIERS = [
  "",
  ..."is are was has is_not are_not was_not has_no does_not not".split(" ").map((w) => `${w}_`),
];

/** What a spec sees beside the globals: the runner's blocks, and the assertion library's words. */
export function declareSpecGlobals(world: World, stubs: Stubs): string[] {
  const { words } = new Blocks(world.vm, false);
  const blocks = namedEntries(words).map(([name]) => name);
  const source = 'require("dstlab/testing/install")(...) return require("dstlab/testing/words").namespaces';
  const namespaces = world.evaluate(source, "(types)", words)[0] as Table;
  const wordsOf = (namespace: string) => [...(namespaces.get(namespace) as Table).entries()].map(([key]) => `${key}`);

  const chain = (name: string, namespace: string) => {
    const finals = wordsOf(namespace).flatMap((word) => JOINED_MODIFIERS.map((prefix) => prefix + word));
    const modifiers = [...wordsOf("modifier"), ...JOINED_MODIFIERS.slice(1).map((prefix) => prefix.slice(0, -1))];
    const field = (word: string, type: string) =>
      `---@field ${/^(not|nil|true|false|function)$/.test(word) ? `["${word}"]` : word} ${type}`;
    const steps = [...new Set(modifiers)];
    return [
      `---@class Spec.${name}`,
      ...steps.map((word) => field(word, `Spec.${name}`)),
      ...finals.filter((word) => !steps.includes(word)).map((word) => field(word, "fun(...: any): any")),
      OPEN_FIELDS,
      `---@overload fun(...: any): Spec.${name}`,
      `${name} = {}`,
      "",
    ];
  };
  const tool = (name: string) => {
    const table = words.get(name) as Table;
    stubs.typeNames.set(table, `Spec.${name}`);
    return stubs.declareTable(table, name, "global");
  };
  return [
    ...blocks.flatMap((name) => [
      "---@param title? string|fun()",
      "---@param body? fun()",
      `function ${name}(title, body) end`,
      "",
    ]),
    ...chain("assert", "assertion"),
    ...chain("match", "matcher"),
    ...["spy", "stub", "mock"].flatMap(tool),
  ];
}
