import { argumentError, checkNumber, checkTable, native, Table, type Value, type Vm } from "../../src/vm/index.ts";

/** Takes chance and the order of `pairs` out of a world, once it has started. */
export class Steadiness {
  /** 1 or -1: which way keys other than numbers are sorted. At 0 the VM's own functions run. */
  direction = 0;
  /** What every draw of `math.random()` gives, so that the number and order of draws do not matter. */
  roll = 0.5;
  private readonly firstSeen = new WeakMap<object, number>();
  private seen = 0;

  /** Call it before the library loads, since files keep these functions in locals. */
  install(vm: Vm): void {
    const replace = (holder: Table, name: string, steady: (...args: Value[]) => Value[]) => {
      const own = holder.get(name);
      holder.set(
        name,
        native(name, (...args) => (this.direction === 0 ? vm.call(own, ...args) : steady(...args))),
      );
    };
    replace(vm.globals, "pairs", (table) => this.pairs(checkTable(table, 1)));
    replace(vm.globals, "next", (table, key) => this.next(checkTable(table, 1), key));
    replace(vm.globals.get("math") as Table, "random", (...bounds) => [this.random(bounds)]);
  }

  private random(bounds: Value[]): number {
    if (bounds.length === 0) return this.roll;
    const numbers = bounds.map((bound, at) => Math.trunc(checkNumber(bound, at + 1)));
    const [low, high] = numbers.length === 1 ? [1, numbers[0]] : numbers;
    if (low > high) throw argumentError(numbers.length, "interval is empty");
    return low + Math.floor(this.roll * (high - low + 1));
  }

  private pairs(table: Table): Value[] {
    const keys = this.keysOf(table);
    let at = 0;
    const step = native("next", () => {
      while (at < keys.length) {
        const key = keys[at++];
        const value = table.get(key);
        if (value !== undefined) return [key, value];
      }
      return [undefined];
    });
    return [step, table, undefined];
  }

  private next(table: Table, previous: Value): Value[] {
    const key = this.keysOf(table).find((one) => previous === undefined || this.compare(one, previous) > 0);
    return key === undefined ? [undefined] : [key, table.get(key)];
  }

  private keysOf(table: Table): Value[] {
    const keys: Value[] = [];
    for (let at = table.advance(0); at !== 0; at = table.advance(at)) keys.push(table.keyAt(at));
    if (keys.length > 1) for (const key of keys) if (typeof key === "object") this.rankOf(key);
    return keys.sort((a, b) => this.compare(a, b));
  }

  private compare(a: Value, b: Value): number {
    if (typeof a === "number") return typeof b === "number" ? a - b : -1;
    if (typeof b === "number") return 1;
    if (typeof a !== typeof b) return typeof a < typeof b ? -1 : 1;
    if (typeof a === "object") return (this.rankOf(a) - this.rankOf(b as object)) * this.direction;
    return a === b ? 0 : (String(a) < String(b) ? -1 : 1) * this.direction;
  }

  /** Entities by age, then anything else as first met. */
  private rankOf(key: object): number {
    const guid = key instanceof Table && key.get("GUID");
    if (typeof guid === "number") return guid - 2 ** 32;
    if (!this.firstSeen.has(key)) this.firstSeen.set(key, this.seen++);
    return this.firstSeen.get(key) as number;
  }
}
