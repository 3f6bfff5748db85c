import { LuaFunction, Table, type Value } from "../vm/index.ts";
import { UsageError } from "../world/index.ts";
import { LuaData, type LuaReference } from "../world/lua-data.ts";
import type { Bridge } from "./bridge.ts";
import { ActionHandle, EntityHandle, Handle } from "./handles/index.ts";

/** Converts values between TypeScript and one Lua state. Plain data is copied, and all else keeps its identity. */
export class Values extends LuaData {
  private readonly handles = new WeakMap<LuaReference, Handle>();
  private readonly twins = new WeakMap<LuaReference, object>();
  private readonly references = new WeakMap<object, LuaReference>();
  private readonly beingBuilt: { reference: LuaReference; type: object }[] = [];

  constructor(readonly bridge: Bridge) {
    super();
  }

  /** Makes an instance that stands for a Lua table. Its constructor can already pass `this` to Lua. */
  construct<Argument>(reference: Table, type: new (argument: Argument) => object, argument: Argument): void {
    this.beingBuilt.push({ reference, type });
    try {
      this.pair(reference, new type(argument));
    } finally {
      this.beingBuilt.pop();
    }
  }

  twinOf(value: Value): object | undefined {
    return typeof value === "object" ? this.twins.get(value) : undefined;
  }

  demandCurrent(): void {
    if (this.bridge.values === this) return;
    throw new UsageError("this is from before the world was reloaded. Pass entities to reload(), or find them again.");
  }

  handleOf(reference: LuaReference, create = () => this.createHandle(reference)): Handle {
    let handle = this.handles.get(reference);
    if (!handle) {
      handle = create();
      this.handles.set(reference, handle);
    }
    return handle;
  }

  protected override counterpartOf(reference: LuaReference): object | undefined {
    const twin = this.twins.get(reference);
    if (twin) return twin;
    if (reference instanceof LuaFunction) return this.wrapLuaFunction(reference);
    return reference instanceof Table && !reference.metatable ? undefined : this.handleOf(reference);
  }

  protected override referenceTo(value: object): Value {
    if (value instanceof Handle) return Handle.unwrap(value, this);
    const known = this.references.get(value) ?? this.recogniseUnbuilt(value);
    return known ?? (typeof value === "function" ? this.wrapFunction(value as () => unknown) : undefined);
  }

  /** Makes a Lua value and a JavaScript one stand for each other. */
  private pair(reference: LuaReference, twin: object): void {
    this.twins.set(reference, twin);
    this.references.set(twin, reference);
  }

  private recogniseUnbuilt(value: object): Value {
    const unbuilt = this.beingBuilt.findLast(({ type }) => value.constructor === type);
    if (!unbuilt || this.twins.has(unbuilt.reference)) return undefined;
    this.pair(unbuilt.reference, value);
    return unbuilt.reference;
  }

  private createHandle(reference: LuaReference): Handle {
    const { globals } = this.bridge.game.vm;
    const metatable = reference instanceof Table ? reference.metatable : undefined;
    if (metatable && metatable === globals.get("BufferedAction")) return new ActionHandle(this, reference);
    // A mod may give an entity a metatable of its own, and a removed entity is no longer in Ents.
    const isEntity = reference instanceof Table && reference.get("GUID") !== undefined && reference.get("entity");
    return isEntity ? new EntityHandle(this, reference) : new Handle(this, reference);
  }

  private wrapLuaFunction(reference: LuaFunction): object {
    const twin = (...args: unknown[]) => {
      this.demandCurrent();
      return this.bridge.call(reference, args)[0];
    };
    this.pair(reference, twin);
    return twin;
  }

  private wrapFunction(twin: (...args: unknown[]) => unknown): Value {
    const reference = this.bridge.callback((...args) => this.toLua(twin(...args.map((arg) => this.fromLua(arg)))));
    this.pair(reference, twin);
    return reference;
  }
}
