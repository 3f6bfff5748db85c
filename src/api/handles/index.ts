export { ActionHandle, PlannedActionHandle } from "./action.ts";
export { EntityHandle } from "./entity.ts";
export { Handle } from "./handle.ts";
