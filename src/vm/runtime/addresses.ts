import type { LuaObject } from "../values/value.ts";

/** Numbers that stand for objects in `tostring`, and are the same in every run. */
export class Addresses {
  private count = 0;
  /** The newest layer takes new numbers. `remember` closes it. */
  private layers = [new WeakMap<LuaObject, number>()];

  of(object: LuaObject): number {
    const layer = this.layers.find((numbers) => numbers.has(object));
    if (layer) return layer.get(object) as number;
    this.layers[0].set(object, ++this.count);
    return this.count;
  }

  /** Returns a function that forgets the numbers given out from now on. */
  remember(): () => void {
    const { count, layers } = this;
    const forget = () => {
      this.count = count;
      this.layers = [new WeakMap(), ...layers];
    };
    forget();
    return forget;
  }
}
