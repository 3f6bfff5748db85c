import { type Caller, LuaFunction, nearestCallers, Table, type Value } from "../../vm/index.ts";
import type { World } from "../../world/index.ts";
import type { Place, TreeNode } from "../trace.ts";
import { classesOf, own, shortened, textOf } from "./peek.ts";
import type { Watches } from "./watches.ts";

const MOST_CALLERS = 16;
const CLASS_FILE = /^@?scripts[/\\]class\.lua$/;
const TREE_FILES = /^@?scripts[/\\](class\.lua|behaviourtree(\.lua|[/\\].*))$/;
const BRAIN_FILE = /^@?scripts[/\\]brain\.lua$/;
const FUNCTION_FIELDS = ["fn", "start", "getactionfn", "action"];
const FUNCTION_NAME = /^(?:local\s+)?(?:function\s+([\w.:]+)|([\w.]+)\s*=\s*function\b)/;
const ROLES = new Map<string | undefined, TreeNode["role"]>([
  ["PriorityNode", "priority"],
  ["SelectorNode", "priority"],
  ["RandomNode", "random"],
  ["ConditionNode", "condition"],
  ["MultiConditionNode", "condition"],
  ["EventNode", "event"],
]);

interface Origin {
  built: Caller;
  via: Caller | undefined;
  /** The library's function that made the node, such as WhileNode. */
  helper: LuaFunction | undefined;
}

/** Learns which line builds each node, and describes nodes. */
export class NodeOrigins {
  private readonly origins = new WeakMap<Table, Origin>();
  private readonly globalNames = new WeakMap<Table | LuaFunction, string | undefined>();
  private readonly places = new Map<string, Place>();

  constructor(
    private readonly world: World,
    watches: Watches,
  ) {
    watches.addMethod("BehaviourNode", "_ctor", { before: (node) => this.note(node) });
  }

  /** Equal for nodes that were built alike, and much cheaper than `describe`. */
  keyOf(node: Table): string {
    const { built, via } = this.origins.get(node) ?? {};
    const kind = node.metatable && this.nameOf(node.metatable);
    return `${kind} ${textOf(node.get("name"))} ${built?.chunk} ${built?.line} ${via?.chunk} ${via?.line}`;
  }

  describe(node: Table, parent: number): TreeNode {
    const origin = this.origins.get(node);
    const classes = classesOf(node).map((found) => this.nameOf(found));
    const role = classes.map((name) => ROLES.get(name)).find(Boolean) ?? "other";
    const helper = role !== "condition" && origin?.helper && this.nameOf(origin.helper);
    const fn = FUNCTION_FIELDS.map((key) => own(node, key)).find((value) => value instanceof LuaFunction);
    return {
      parent,
      kind: helper || (classes.find(Boolean) ?? "BehaviourNode"),
      name: textOf(node.get("name")) ?? "",
      role,
      built: origin && this.placeOf(origin.built.chunk, origin.built.line),
      via: origin?.via && this.placeOf(origin.via.chunk, origin.via.line),
      fn: fn && this.describeFunction(unwrapped(fn, origin?.built.chunk)),
    };
  }

  private note(node: Value): void {
    if (!(node instanceof Table)) return;
    const callers = nearestCallers(MOST_CALLERS);
    // Whatever is above the call of the class is the node's own chain of constructors.
    let at = callers.findIndex(({ chunk }) => CLASS_FILE.test(chunk)) + 1;
    const firstOutside = at;
    while (at < callers.length && this.isHelper(callers[at])) at++;
    const built = callers[at];
    if (!built) return;
    const isInBrainClass = (index: number) => BRAIN_FILE.test(callers[index]?.chunk ?? "");
    const start = callers.findLast((_, index) => index > at && !isInBrainClass(index) && isInBrainClass(index + 1));
    const via = start?.chunk === built.chunk ? undefined : start;
    this.origins.set(node, { built, via, helper: at > firstOutside ? callers[at - 1].fn : undefined });
  }

  /** A global such as WhileNode counts wherever it is written, since mods wrap them. */
  private isHelper({ chunk, fn }: Caller): boolean {
    return TREE_FILES.test(chunk) || (this.nameOf(fn)?.endsWith("Node") ?? false);
  }

  private describeFunction({ prototype }: LuaFunction): TreeNode["fn"] {
    if (!prototype) return undefined;
    const place = this.placeOf(prototype.chunk.name, prototype.firstLine);
    const match = FUNCTION_NAME.exec(place.source ?? "");
    return { ...place, name: match?.[1] ?? match?.[2] };
  }

  private placeOf(chunk: string, line: number): Place {
    const key = `${line} ${chunk}`;
    let place = this.places.get(key);
    if (!place) {
      const { sources } = this.world;
      const source = sources.lineOf(chunk, line)?.trim().replaceAll("\t", " ");
      place = { file: shortened(sources.frameOf({ chunk }).file), line, source: source && shortened(source) };
      this.places.set(key, place);
    }
    return place;
  }

  private nameOf(value: Table | LuaFunction): string | undefined {
    if (this.globalNames.has(value)) return this.globalNames.get(value);
    const { globals } = this.world.vm;
    let at = globals.advance(0);
    while (at !== 0 && globals.valueAt(at) !== value) at = globals.advance(at);
    const name = at === 0 ? undefined : textOf(globals.keyAt(at));
    this.globalNames.set(value, name);
    return name;
  }
}

/** A closure that another file made around one function, to bind its arguments, stands for that function. */
function unwrapped(fn: LuaFunction, builtIn: string | undefined): LuaFunction {
  if (fn.prototype?.chunk.name === builtIn) return fn;
  const held = fn.upvalues.map(({ store, index }) => store[index]).filter((value) => value instanceof LuaFunction);
  return held.length === 1 && held[0].prototype?.chunk.name === builtIn ? held[0] : fn;
}
