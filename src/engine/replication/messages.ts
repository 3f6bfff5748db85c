import { Table, Userdata, type Value } from "../../vm/index.ts";
import { Entity } from "../entities/entity.ts";
import type { Name } from "../hash.ts";
import type { Declaration, Held } from "../net/net-variable.ts";
import type { User } from "../net/users.ts";
import type { Looks } from "./aspects.ts";

/** Position and rotation within the parent. Here and below, entities go by the server's GUIDs. */
export type Place = [x: number, y: number, z: number, rotation: number, parent?: number, platform?: number];

/** How an entity differs from what its client last heard, or from its pristine state. */
export interface Changes {
  guid: number;
  addedTags?: Name[];
  removedTags?: number[];
  place?: Place;
  looks?: Looks;
  /** How far a changed animation has played. */
  animationTime?: number;
  /** All its net variables in order, whenever one has been declared. */
  declared?: Declaration[];
  /** By position in `declared`. */
  values?: Map<number, Held>;
}

/** An entity among a call's arguments. It arrives as the receiver's table for it, or its GUID. */
export class Reference {
  constructor(
    readonly guid: number | undefined,
    readonly form: "table" | "guid" = "table",
  ) {}
}

export type Argument = Value | Reference;

/** A call of a global Lua function on the other side. */
export interface Call {
  kind: "call";
  name: string;
  args: Argument[];
  /** An RPC's values, which follow `args` as one table. */
  data?: Argument[];
}

export type ToClient =
  | Call
  | { kind: "remove"; guids: number[] }
  | { kind: "create"; prefab: string; changes: Changes }
  | { kind: "update"; changes: Changes }
  | { kind: "users"; users: User[] }
  | { kind: "tiles"; tiles: [index: number, tile: number][] }
  | { kind: "pause"; paused: boolean };

/** The entity that a Lua table stands for, living or removed. */
export function entityOf(value: Value): Entity | undefined {
  const handle = value instanceof Table ? value.get("entity") : undefined;
  const entity = handle instanceof Userdata && handle.payload instanceof Entity ? handle.payload : undefined;
  return entity && (value as Table).get("GUID") === entity.guid ? entity : undefined;
}
