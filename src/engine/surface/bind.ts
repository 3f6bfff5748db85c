import {
  type LuaFunction,
  NONE,
  native,
  type Results,
  type Table,
  typeMismatch,
  Userdata,
  type Value,
} from "../../vm/index.ts";
import type { Entity } from "../entities/entity.ts";
import type { Part } from "../entities/part.ts";
import type { Simulation, Subject } from "../simulation.ts";
import type { Method } from "./method.ts";
import { checkArgument } from "./signature.ts";

type Run = (self: Subject, ...args: unknown[]) => Results;

/** The class that a method belongs to, in one engine. */
export interface Owner {
  sim: Simulation;
  name: string;
  metatable: Table;
  /** What a part has in its place once its entity is gone. */
  staleMetatable: Table;
}

function isLive(owner: Owner, self: Value): self is Userdata<Subject> {
  return self instanceof Userdata && self.metatable === owner.metatable;
}

/** A method of a stale part does nothing and returns nothing. Any other wrong object is an error. */
function refuse(owner: Owner, name: string, self: Value): Results {
  if (!(self instanceof Userdata) || self.metatable !== owner.staleMetatable) throw typeMismatch(1, owner.name, self);
  const subject = self.payload as Entity | Part;
  const { prefab = "an entity" } = "entity" in subject ? subject.entity : subject;
  owner.sim.host.fault({
    kind: "stale-reference",
    severity: "warning",
    message: `${owner.name}:${name} is called on ${prefab} after its removal: the game logs "Stale Component Reference", and the call does nothing and returns nil`,
    fix: "Test IsValid() before using an entity that was kept from an earlier tick.",
  });
  return NONE;
}

function checkAll(signature: string, args: Value[], firstPosition: number): unknown[] {
  const open = signature.endsWith("*");
  const count = open ? signature.length - 1 : signature.length;
  const checked = [];
  for (let index = 0; index < count; index++) {
    checked.push(checkArgument(signature.charCodeAt(index), args[index], index + firstPosition));
  }
  return open ? checked.concat(args.slice(count)) : checked;
}

export function bindMethod(owner: Owner, name: string, method: Method<never>): LuaFunction {
  const { sim } = owner;
  const { signature, recorded } = method;
  const run = method.run as Run | undefined;
  if (method.kind === "unsupported")
    return native(name, () => sim.host.unsupported("engine method", `${owner.name}:${name}`));
  if (run && !recorded && signature.length <= 3 && !signature.endsWith("*"))
    return bindShort(owner, name, signature, run);
  return native(name, (self, ...args) => {
    if (!isLive(owner, self)) return refuse(owner, name, self);
    const subject = self.payload;
    const checked = checkAll(signature, args, 2);
    if (recorded) sim.presentation.record(sim.tick, subject.guid, owner.name, name, args);
    return run ? run(subject, ...checked) : NONE;
  });
}

/** The busiest methods take few arguments, and get by without an array for them. */
function bindShort(owner: Owner, name: string, signature: string, run: Run): LuaFunction {
  const first = signature.charCodeAt(0);
  const second = signature.charCodeAt(1);
  const third = signature.charCodeAt(2);
  switch (signature.length) {
    case 0:
      return native(name, (self) => (isLive(owner, self) ? run(self.payload) : refuse(owner, name, self)));
    case 1:
      return native(name, (self, a) =>
        isLive(owner, self) ? run(self.payload, checkArgument(first, a, 2)) : refuse(owner, name, self),
      );
    case 2:
      return native(name, (self, a, b) =>
        isLive(owner, self)
          ? run(self.payload, checkArgument(first, a, 2), checkArgument(second, b, 3))
          : refuse(owner, name, self),
      );
    default:
      return native(name, (self, a, b, c) =>
        isLive(owner, self)
          ? run(self.payload, checkArgument(first, a, 2), checkArgument(second, b, 3), checkArgument(third, c, 4))
          : refuse(owner, name, self),
      );
  }
}

/** A function that is called without an object. It ignores the first `skipped` arguments. */
export function bindFunction<T extends Subject>(subject: T, name: string, method: Method<T>, skipped = 0): LuaFunction {
  const run = method.run as Run | undefined;
  return native(name, (...args) => {
    const checked = checkAll(method.signature, skipped > 0 ? args.slice(skipped) : args, 1 + skipped);
    return run ? run(subject, ...checked) : NONE;
  });
}
