import type { Value } from "../../vm/index.ts";
import { UsageError } from "../../world/index.ts";
import type { Bridge } from "../bridge.ts";
import { demand } from "../checks.ts";
import type { LuaObject, LuaPath, Position } from "../types/objects.ts";
import type { World } from "../types/world.ts";
import type { Values } from "../values.ts";

let handlesMade = 0;

/** Its state is in # fields, so that a test runner which prints or compares one does not walk the whole VM. */
export class Handle implements LuaObject {
  /** Makes two references differ for `toEqual`. */
  readonly serial = ++handlesMade;
  readonly #values: Values;
  readonly #reference: Value;

  constructor(values: Values, reference: Value) {
    this.#values = values;
    this.#reference = reference;
  }

  static unwrap(handle: Handle, values: Values): Value {
    if (handle.#values.bridge !== values.bridge) {
      throw new UsageError("this belongs to another world. Worlds share nothing, so pass plain data between them.");
    }
    handle.#values.demandCurrent();
    return handle.#reference;
  }

  get world(): World {
    return this.bridge.world;
  }

  get<T>(path: LuaPath): T {
    return this.bridge.enter(() => this.#values.fromLua(this.#follow(this.#keysOf(path))) as T);
  }

  object(path: LuaPath): LuaObject | undefined {
    const value = this.bridge.enter(() => this.#follow(this.#keysOf(path)));
    if (value === undefined) return undefined;
    demand(typeof value === "object", `the value at ${spell(path)}`, "a table or a userdata", value);
    return this.#values.handleOf(value);
  }

  set(path: LuaPath, value: unknown): void {
    this.bridge.enter(() => {
      const [owner, key] = this.#split(path);
      this.bridge.game.vm.setIndex(owner, key, this.#values.toLua(value));
    });
  }

  call<T>(path: LuaPath, ...args: unknown[]): T {
    return this.bridge.enter(() => {
      const { vm } = this.bridge.game;
      const [owner, key] = this.#split(path);
      const method = vm.index(owner, key);
      if (method === undefined) throw new UsageError(`there is no method ${spell(path)}.`);
      const [result] = vm.call(method, owner, ...args.map((arg) => this.#values.toLua(arg)));
      return this.bridge.values.fromLua(result) as T;
    });
  }

  protected get bridge(): Bridge {
    return this.#values.bridge;
  }

  protected get isCurrent(): boolean {
    return !this.bridge.isDisposed && this.bridge.values === this.#values;
  }

  #keysOf(path: LuaPath): Value[] {
    this.#values.demandCurrent();
    const keys = typeof path === "string" ? path.split(".") : path;
    demand(Array.isArray(keys), "a path", "a string or a list of keys", path);
    return keys.map((key) => this.#values.toLua(key));
  }

  #follow(keys: Value[]): Value {
    const { vm } = this.bridge.game;
    return keys.reduce<Value>((owner, key) => (owner === undefined ? owner : vm.index(owner, key)), this.#reference);
  }

  #split(path: LuaPath): [owner: Value, key: Value] {
    const keys = this.#keysOf(path);
    const owner = this.#follow(keys.slice(0, -1));
    if (owner === undefined) throw new UsageError(`cannot reach ${spell(path)}: a step on the way is nil.`);
    return [owner, keys.at(-1)];
  }
}

function spell(path: LuaPath): string {
  return typeof path === "string" ? path : path.map(String).join(".");
}

export function positionOf(vector: LuaObject): Position {
  return { x: vector.get("x"), y: vector.get("y"), z: vector.get("z") };
}
