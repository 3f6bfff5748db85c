import type { LuaError, LuaFunction, Vm } from "../vm/index.ts";
import type { Failure } from "../world/index.ts";
import type { Blocks } from "./blocks.ts";
import type { Coverage } from "./coverage.ts";
import type { Circumstances, TestResult } from "./results.ts";

/** Where specs run: a world, or bare Lua. */
export interface Stage {
  readonly vm: Vm;
  readonly blocks: Blocks;
  readonly coverage: Coverage | undefined;
  /** Puts everything back for the next test. Without it, a file's tests share one state, as under busted. */
  reset?(): void;
  loadSpec(file: string): LuaFunction;
  describe(error: LuaError): Failure;
  /** Called as soon as something fails, before any hook tidies up. */
  examine?(result: TestResult): Circumstances;
}
