export { UsageError } from "../world/errors/usage-error.ts";
export { createWorld } from "./create-world.ts";
export { defineAction, defineCollector, defineComponent, defineNode } from "./define.ts";
export { LuaError, type LuaFrame } from "./lua-error.ts";
export type * from "./types/definitions.ts";
export type * from "./types/objects.ts";
export type * from "./types/world.ts";
