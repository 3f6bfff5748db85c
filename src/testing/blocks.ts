import {
  checkFunction,
  isTruthy,
  LuaError,
  LuaFunction,
  NONE,
  native,
  runtimeError,
  Table,
  toText,
  type Value,
  type Vm,
} from "../vm/index.ts";

const HOOKS = ["strict_setup", "strict_teardown", "lazy_setup", "lazy_teardown", "before_each", "after_each"] as const;
const BLOCK_WORDS = {
  describe: "describe",
  context: "describe",
  insulate: "insulate",
  expose: "expose",
  it: "it",
  spec: "it",
  test: "it",
  pending: "pending",
} as const;

export type Hook = (typeof HOOKS)[number];

/** A file, a group or a test. A group's body runs when its turn comes, and only then has children. */
export class Block {
  readonly children: Block[] = [];
  readonly hooks = new Map<Hook, Value[]>(HOOKS.map((hook) => [hook, []]));
  /** The globals that its code has assigned. They last as long as the block. */
  readonly env = new Table();
  readonly finalizers: Value[] = [];
  isShuffled = false;
  /** The seed that `randomize` gave its shuffle. */
  seed?: number;

  constructor(
    readonly kind: "suite" | "file" | (typeof BLOCK_WORDS)[keyof typeof BLOCK_WORDS],
    readonly parent?: Block,
    readonly title?: string,
    readonly body?: Value,
    readonly line?: number,
  ) {}

  get isTest(): boolean {
    return this.kind === "it" || this.kind === "pending";
  }

  /** The blocks around it and itself, outermost first. */
  get lineage(): Block[] {
    return [...(this.parent?.lineage ?? []), this];
  }

  /** In Lua's bytes. */
  get fullTitle(): string {
    return this.lineage.flatMap(({ title }) => title ?? []).join(" ");
  }
}

/** Raised by `pending()` inside a test. */
export class Postponed extends LuaError {
  override fatal = true;
}

/** `describe`, `it` and their kin, and the environment in which specs see them. */
export class Blocks {
  readonly suite = new Block("suite");
  /** What `require("busted")` offers. */
  readonly words = new Table();
  readonly environment = new Table();
  private current = this.suite;
  private busted: Value;
  private isDeclaring = false;

  constructor(
    private readonly vm: Vm,
    isLazy: boolean,
  ) {
    const define = (word: string, body: (...args: Value[]) => Value) =>
      this.words.set(
        word,
        native(word, (...args) => body(...args) ?? NONE),
      );
    for (const [word, kind] of Object.entries(BLOCK_WORDS)) {
      define(word, (title, body) => this.declare(word, kind, title, body));
    }
    const prefix = isLazy ? "lazy" : "strict";
    const aliases: [string, Hook][] = [
      ["setup", `${prefix}_setup`],
      ["teardown", `${prefix}_teardown`],
    ];
    for (const [word, hook] of [...HOOKS.map((hook): [string, Hook] => [hook, hook]), ...aliases]) {
      define(word, (first, second) => {
        this.group(word)
          .hooks.get(hook)
          ?.push(checkCallable(second ?? first));
        return undefined;
      });
    }
    define("finally", (finalizer) => {
      if (!this.current.isTest) throw runtimeError("'finally' belongs inside a test");
      this.current.finalizers.unshift(checkCallable(finalizer));
      return undefined;
    });
    define("randomize", (...args) => {
      const group = this.group("randomize");
      group.isShuffled = args.length === 0 || isTruthy(args[0]);
      group.seed = args.find((value) => typeof value === "number");
      return undefined;
    });
    this.environment.metatable = Table.record({
      __index: native("__index", (_, key) => this.lookUp(key)),
      __newindex: native("__newindex", (_, key, value) => {
        this.current.env.set(key, value);
        return NONE;
      }),
    });
  }

  /** Offers the blocks and the assertion tools to Lua. `installer` is dstlab/testing/install. */
  install(installer: Value): void {
    [this.busted] = this.vm.call(installer, this.words);
  }

  /** A helper may return a function, which is given the busted module. */
  finishHelper(result: Value): void {
    if (result instanceof LuaFunction) this.vm.call(result, this.busted, undefined, new Table());
    this.publish(this.suite, "start");
  }

  /** Tells those who called `busted.subscribe`. */
  publish(block: Block, moment: "start" | "end", status?: string): void {
    const kind = block.isTest ? "test" : block.kind === "file" || block.kind === "suite" ? block.kind : "describe";
    const element = (of?: Block) => of && Table.record({ name: of.title, descriptor: of.kind });
    this.vm.resetBudget();
    const publish = this.vm.index(this.busted, "publish");
    this.vm.call(publish, Table.list([kind, moment]), element(block), element(block.parent), status);
  }

  /** Calls a block's body, hook or finalizer. Only a group's body may declare more. */
  call(block: Block, code: Value, isDeclaring: boolean): void {
    this.current = block;
    this.isDeclaring = isDeclaring;
    this.vm.resetBudget();
    this.vm.call(code);
  }

  private lookUp(key: Value): Value {
    for (let block: Block | undefined = this.current; block; block = block.parent) {
      const value = block.env.get(key);
      if (value !== undefined) return value;
    }
    return this.words.get(key) ?? this.vm.index(this.vm.globals, key);
  }

  private group(word: string): Block {
    if (!this.isDeclaring) throw runtimeError(`'${word}' belongs at the top of a spec or in a describe block`);
    return this.current;
  }

  private declare(word: string, kind: Block["kind"], first: Value, second: Value): Value {
    if (kind === "pending" && this.current.isTest) throw new Postponed(typeof first === "string" ? first : "");
    const parent = this.group(word);
    const [title, body] = second === undefined && typeof first === "object" ? [kind, first] : [first, second];
    // `it "title" (function() end)` gives the body in a second call.
    if (body === undefined && kind !== "pending") {
      return native(word, (later) => this.declare(word, kind, title, checkFunction(later, 1)) ?? NONE);
    }
    if (kind !== "pending" && typeof body !== "object") {
      throw runtimeError(`'${word}' needs a function after "${toText(String(title))}"`);
    }
    const line = this.vm.stack().find((frame) => frame.line > 0)?.line;
    parent.children.push(new Block(kind, parent, this.vm.tostring(title ?? kind), body, line));
    return undefined;
  }
}

/** A function, or a table that can be called, such as a spy. */
function checkCallable(value: Value): Value {
  return value instanceof Table && value.metatable?.get("__call") ? value : checkFunction(value, 1);
}
