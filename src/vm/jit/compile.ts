import type { Prototype } from "../chunk/prototype.ts";
import { type Frame, machine } from "../runtime/stack.ts";
import type { Code } from "../values/function.ts";
import { Flow, placeOf } from "./flow.ts";
import { supportForCompiledCode } from "./support.ts";
import { LOOP_RETURNED, Translation } from "./translation.ts";

export { loopResults } from "./support.ts";
export { LOOP_RETURNED };

/** Runs a loop of an interpreted frame, and returns the pc at which the interpreter goes on. */
export type CompiledLoop = (frame: Frame, depth: number) => number;

/** Longer code is nearly always data, and V8 would not optimise it. */
const MOST_INSTRUCTIONS = 4000;
const TURNS_PER_CALL = 4;

let evaluate:
  | ((source: string) => (sites: unknown[], children: Prototype[], marks?: Uint8Array) => unknown)
  | undefined;

export function compileFunction(prototype: Prototype): Code | undefined {
  const { code } = prototype.body;
  if (code.length > MOST_INSTRUCTIONS) return undefined;
  const translation = new Translation(prototype, new Flow(code), 0, placeOf(code.length - 1));
  return build(translation.asFunction(), translation, prototype) as Code | undefined;
}

/**
 * Counts a turn of a loop, and gives its compiled form once it is hot. `entry` is the pc of the loop's top or, for a
 * generic `for`, minus the pc after its iterator call.
 */
export function compiledLoopAt(prototype: Prototype, entry: number): CompiledLoop | undefined {
  if (++prototype.loopTurns % TURNS_PER_CALL === 0) prototype.calls++;
  const isHot = prototype.loopTurns >= machine.vm.hotCalls * TURNS_PER_CALL * 2;
  if (!isHot || machine.compiledDepth === 0) return undefined;
  prototype.compiledLoops ??= new Map();
  if (!prototype.compiledLoops.has(entry)) {
    prototype.compiledLoops.set(entry, compileLoop(prototype, entry));
    // Each of a function's other loops has to earn its own compilation.
    prototype.loopTurns = 0;
  }
  return prototype.compiledLoops.get(entry);
}

function compileLoop(prototype: Prototype, entry: number): CompiledLoop | undefined {
  const flow = new Flow(prototype.body.code);
  const first = entry < 0 ? flow.headOf(-entry - 1) : placeOf(entry);
  const last = flow.loopEnds.get(first);
  if (last === undefined || last - first > 2 * MOST_INSTRUCTIONS) return undefined;
  const translation = new Translation(prototype, flow, first, last);
  return build(translation.asLoop(), translation, prototype) as CompiledLoop | undefined;
}

function build(source: string | undefined, { sites }: Translation, prototype: Prototype): unknown {
  if (source === undefined) return undefined;
  evaluate ??= makeEvaluator();
  const names = sites.map((_, index) => `s${index}=sites[${index}],`).join("");
  // The name is what a V8 profile shows.
  const label = `${prototype.chunk.name.slice(-60)}_${prototype.firstLine}`.replace(/\W/g, "_");
  const make = evaluate(
    `(function(sites,children,marks){const ${names}unused=0;return(function lua_${label}${source})})`,
  );
  return make(sites, prototype.body.children, prototype.marks?.bytes);
}

/** All generated code shares one scope that holds the support functions. Lua's text enters only as JSON strings. */
function makeEvaluator(): NonNullable<typeof evaluate> {
  const support = supportForCompiledCode();
  const scope = `"use strict";const {${Object.keys(support)}}=support;return source=>eval(source)`;
  return new Function("support", scope)(support);
}
