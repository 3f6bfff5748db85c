import { Table } from "../../vm/index.ts";
import { pack } from "../scripts.ts";
import type { Service } from "../surface/engine-class.ts";
import { type Methods, simulated } from "../surface/method.ts";
import { TICK_TIME } from "../time.ts";
import { perlin } from "./perlin.ts";

export const NUMBER_FUNCTIONS: Methods<Service> = {
  hash: simulated("h", ({ sim }, name) => sim.ids.of(name) >>> 0),
  smallhash: simulated("h", ({ sim }, name) => sim.ids.of(name) & 0xffff),
  perlin: simulated("nnn", (_, x, y, z) => perlin(x, y, z)),
  anglediff: simulated("nn", (_, a, b) => a - b - 360 * Math.floor((a - b + 180) / 360)),
  // The sizes only reserve room.
  createTable: simulated("NN", () => new Table()),
  toarray: simulated("*", (_, ...values) => pack(values)),
  toarrayornil: simulated("*", (_, ...values) => (values.length > 0 ? pack(values) : undefined)),
  walltime: simulated("", ({ sim }) => sim.staticTick * TICK_TIME),
};
