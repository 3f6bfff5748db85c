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
import type { Simulation, Subject } from "../simulation.ts";
import type { Method } from "./method.ts";
import { checkArgument } from "./signature.ts";

type Run = (self: Subject, ...args: unknown[]) => Results;

/** The class that a method belongs to, in one engine. */
export interface Owner {
  sim: Simulation;
  name: string;
  metatable: Table;
}

function subjectOf(owner: Owner, self: Value): Subject {
  if (self instanceof Userdata && self.metatable === owner.metatable) return self.payload as Subject;
  throw typeMismatch(1, owner.name, self);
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
    const subject = subjectOf(owner, self);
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
      return native(name, (self) => run(subjectOf(owner, self)));
    case 1:
      return native(name, (self, a) => run(subjectOf(owner, self), checkArgument(first, a, 2)));
    case 2:
      return native(name, (self, a, b) =>
        run(subjectOf(owner, self), checkArgument(first, a, 2), checkArgument(second, b, 3)),
      );
    default:
      return native(name, (self, a, b, c) =>
        run(
          subjectOf(owner, self),
          checkArgument(first, a, 2),
          checkArgument(second, b, 3),
          checkArgument(third, c, 4),
        ),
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
