import { CLASSES, FUNCTIONS, SERVICES } from "./catalogue.ts";
import { buildConstants } from "./constants.ts";
import type { MethodKind, Methods } from "./method.ts";
import { parameterTypes } from "./signature.ts";

export interface MethodDescription {
  name: string;
  kind: MethodKind;
  /** Such as `number`, `string?` or `...`. */
  parameters: string[];
  /** What its implementation calls them, as far as it names them. */
  parameterNames: string[];
  /** Whether a call goes into the presentation log. */
  recorded: boolean;
  /** Whether it always gives the same answer. */
  fixed: boolean;
}

export interface ClassDescription {
  /** `_G` for the global functions. */
  name: string;
  /** The global that holds the method table. */
  tableGlobal: string | undefined;
  methods: MethodDescription[];
}

export function describeSurface(): ClassDescription[] {
  return [
    { name: "_G", tableGlobal: undefined, methods: describeMethods(FUNCTIONS) },
    ...CLASSES.map(({ name, tableGlobal, methods, statics, construct }) => ({
      name,
      tableGlobal,
      methods: describeMethods({ ...methods, ...statics, ...(construct && { new: construct }) }),
    })),
  ];
}

/** The names of all the globals that the engine sets, sorted. */
export function engineGlobals(): string[] {
  return [
    ...CLASSES.flatMap(({ tableGlobal }) => tableGlobal ?? []),
    ...SERVICES.map(({ name }) => name),
    ...Object.keys(FUNCTIONS),
    ...Object.keys(buildConstants("", true)),
  ].sort();
}

function describeMethods(methods: Methods<never>): MethodDescription[] {
  return Object.keys(methods)
    .sort()
    .map((name) => {
      const { kind, signature, run, recorded = false, fixed = false } = methods[name];
      return { name, kind, parameters: parameterTypes(signature), parameterNames: namesIn(run), recorded, fixed };
    });
}

/** The parameters after `self`, up to the first that is not a plain name. */
function namesIn(run: unknown): string[] {
  const list = /^[^(=]*\(\s*(?:\{[^}]*\}|\w+)\s*((?:,\s*\w+(?:\s*=[^,()]*)?)*)/.exec(String(run))?.[1] ?? "";
  return [...list.matchAll(/,\s*(\w+)/g)].map(([, name]) => name);
}
