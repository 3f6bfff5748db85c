export { Engine, type EngineView, type EntityInfo } from "./engine.ts";
export type { Entity } from "./entities/entity.ts";
export type { EngineFault } from "./fault.ts";
export type { Client, EngineHost, EngineOptions } from "./host.ts";
export type { MapState } from "./map/tile-map.ts";
export type { PresentationCall } from "./presentation-log.ts";
export { type ClassDescription, describeSurface, engineGlobals, type MethodDescription } from "./surface/describe.ts";
export { TICKS_PER_SECOND } from "./time.ts";
