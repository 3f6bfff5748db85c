import {
  argumentError,
  checkNumber,
  checkString,
  runtimeError,
  Table,
  typeMismatch,
  type Value,
} from "../../vm/index.ts";
import type { Entity } from "../entities/entity.ts";
import { type Held, NetVariable } from "../net/net-variable.ts";
import type { Simulation } from "../simulation.ts";
import type { EngineClass, Service } from "../surface/engine-class.ts";
import { type Methods, simulated } from "../surface/method.ts";
import { checkName } from "../surface/signature.ts";

const MAX_ARRAY_LENGTH = 31;

interface NetType {
  initial: Held;
  /** Checks a value from Lua, and returns it as the network would carry it. */
  accept(value: Value, variable: NetVariable): Held;
  present?(held: Held, sim: Simulation): Value;
}

/** Keeps the low bits, as the network does, and reports the first time that this loses the number. */
function narrow(value: Value, bits: number, signed: boolean, variable: NetVariable): number {
  const whole = Math.trunc(checkNumber(value, 2));
  const spare = 32 - bits;
  const kept = signed ? (whole << spare) >> spare : (whole << spare) >>> spare;
  if (kept !== whole && !variable.overflowed) {
    variable.overflowed = true;
    const [least, most] = signed ? [-(2 ** (bits - 1)), 2 ** (bits - 1) - 1] : [0, 2 ** bits - 1];
    variable.sim.host.fault({
      kind: "net-variable-range",
      severity: "warning",
      message: `the net variable ${variable.name} holds ${least} to ${most}, so ${whole} reaches clients as ${kept}`,
      fix: "Declare it with a wider type, or keep the value in range.",
    });
  }
  return kept;
}

function integer(bits: number, signed = false): NetType {
  return { initial: 0, accept: (value, variable) => narrow(value, bits, signed, variable) };
}

function array(bits: number): NetType {
  return {
    initial: [],
    accept(value, variable) {
      if (!(value instanceof Table)) throw typeMismatch(2, "table", value);
      const items = value.toArray();
      if (items.length > MAX_ARRAY_LENGTH) {
        throw argumentError(2, `${variable.name} holds at most ${MAX_ARRAY_LENGTH} numbers, got ${items.length}`);
      }
      return items.map((item) => narrow(item, bits, false, variable));
    },
    present: (held) => Table.list([...(held as number[])]),
  };
}

const TYPES: Record<string, NetType> = {
  net_bool: {
    initial: false,
    accept(value) {
      if (typeof value !== "boolean") throw typeMismatch(2, "boolean", value);
      return value;
    },
  },
  net_tinybyte: integer(3),
  net_smallbyte: integer(6),
  net_byte: integer(8),
  net_shortint: integer(16, true),
  net_ushortint: integer(16),
  net_int: integer(32, true),
  net_uint: integer(32),
  net_float: { initial: 0, accept: (value) => Math.fround(checkNumber(value, 2)) },
  net_hash: { initial: 0, accept: (value, { sim }) => sim.ids.of(checkName(value, 2)) >>> 0 },
  net_string: { initial: "", accept: (value) => checkString(value, 2) },
  net_entity: {
    initial: undefined,
    accept(value, { sim, name }) {
      if (value === undefined) return undefined;
      if (!(value instanceof Table)) throw typeMismatch(2, "entity", value);
      const guid = sim.vm.index(value, "GUID");
      if (typeof guid === "number") return guid;
      // A published mod ran with this.
      sim.host.fault({
        kind: "net-variable-range",
        severity: "warning",
        message: `the net variable ${name} holds an entity, so another table reaches clients as nil`,
        fix: "Encode the table with json.encode, and send it in a net_string.",
      });
      return undefined;
    },
    present(guid, sim) {
      if (typeof guid !== "number") return undefined;
      return sim.scripts.instance(guid > 0 ? guid : (sim.replication.server?.mirror.find(-guid)?.guid ?? 0));
    },
  },
  net_bytearray: array(8),
  net_smallbytearray: array(6),
  net_ushortarray: array(16),
};

function methodsOf({ accept, present }: NetType): Methods<NetVariable> {
  return {
    value: simulated("", ({ held, sim }) => (present ? present(held, sim) : (held as Value))),
    set: simulated("a", (variable, value) => variable.set(accept(value, variable))),
    set_local: simulated("a", (variable, value) => {
      variable.held = accept(value, variable);
      variable.divergent = true;
    }),
  };
}

/** The network knows an entity's variables by the hashes of their names, and the game aborts when two are equal. */
function register(entity: Entity, variable: NetVariable): void {
  const { name } = variable;
  const id = entity.sim.ids.of(name);
  entity.netVariables ??= new Map();
  const known = entity.netVariables.get(id)?.name;
  if (known === undefined) {
    entity.netVariables.set(id, variable);
    return;
  }
  const clash = known === name ? "one of that name" : `${known}, whose name has the same hash`;
  const error = runtimeError(`duplicate net variable ${name}: the entity already has ${clash}, so the game aborts`);
  error.fatal = true;
  throw error;
}

export const NET_VARIABLE_CLASSES: EngineClass[] = Object.entries(TYPES).map(([className, type]) => ({
  name: className,
  tableGlobal: className,
  methods: methodsOf(type),
  construct: simulated("nsS", ({ sim }: Service, guid, name, event) => {
    const entity = sim.entities.byGuid.get(guid);
    const variable = new NetVariable(sim, guid, name, className, entity, event, type.initial);
    if (entity) register(entity, variable);
    return sim.wrap(className, variable);
  }),
}));
