import type * as Lua from "luaparse";
import { withoutByteOrderMark } from "../../vm/index.ts";
import { conditionOf, inThisGame, onDedicatedServer, Variables } from "./conditions.ts";
import { keyOf, type NamedThings, noteCall, noteTable, noteTarget } from "./named-things.ts";
import {
  argumentsOf,
  type Call,
  calleeName,
  globalOf,
  isOwnStategraph,
  lineOf,
  parseLua,
  spawnedBy,
} from "./syntax-tree.ts";

export interface Mention {
  name: string;
  line: number;
}

interface Global {
  name: string;
  /** Written as `GLOBAL.name`. */
  qualified: boolean;
}

export interface GlobalRead extends Global {
  line: number;
  /** Called, indexed or computed with, so that nil is an error. */
  needsValue: boolean;
  /** The local function at the file's top level that it stands in. */
  within?: string;
  /** The global that it only stands in for, as in `_G or GLOBAL`. */
  fallbackFor?: Global;
}

/** What the static checks need to know of one file. Strings are Lua's bytes. */
export interface FileFacts extends NamedThings {
  reads: GlobalRead[];
  /** Globals, and fields of any table, that the file sets. */
  assigned: Set<string>;
  /** Those of them that it sets as globals, or in a table that may be an environment. */
  defined: Set<string>;
  locals: Set<string>;
  /** The local functions at its top level that nothing can call. */
  unused: Set<string>;
  /** Whether it sets globals whose names it works out. */
  definesUnknownNames: boolean;
  /** Whether it calls setfenv on itself, and on another function as a loader does. */
  setsEnvironment: { own: boolean; other: boolean };
  /** Whether it asks if the game is this one or single-player Don't Starve. */
  asksWhichGame: boolean;
  /** Whether it runs an action by `Do` or `fn`, with no stategraph. */
  runsActions: boolean;
  /** Globals that the file tests for, and so expects to be missing at times. */
  tested: Set<string>;
  /** The first line of each string. */
  strings: Map<string, number>;
  /** Strings given to a field called `name`, as a State's is. */
  names: Set<string>;
  requires: string[];
  addedActions: string[];
  stateChanges: (Mention & { ofSelf: boolean })[];
  /** Prefabs that the file spawns and then does more with than place them. */
  configured: Set<string>;
  /** Strings given to a function other than those that only declare or list a prefab. */
  handedOn: Set<string>;
  /** Whether it asks if the server is a dedicated one. */
  asksIfDedicated: boolean;
  /** Uses of ThePlayer in functions that never ask whether there is one. */
  unguardedPlayerUses: { line: number; onServer: boolean }[];
}

/** How an expression is used: "needed" where nil is an error, and "test" in a condition. */
type Use = "value" | "needed" | "test";

interface Scope {
  /** Whether the function, or one around it, may have changed its environment. */
  foreign: boolean;
  /** Whether this is the file's top level. */
  isFile: boolean;
  within?: string;
  fallbackFor?: Global;
  /** Whether it takes single-player Don't Starve, or another mod, to get here. */
  otherGame: boolean;
  guarded: boolean;
  onServer: boolean;
  /** Variables that hold a spawned prefab. */
  spawned: Map<string, string>;
}

const PLAYER_GUARDS = new Set(["IsDedicated", "GetIsClient", "HUD"]);
const SERVER_HOOKS = /^Add(Prefab|Component|Player|Brain|Sim)PostInit(Any)?$/;
const ONLY_NAMES = /^(Prefab|SpawnPrefab|Asset|Ingredient|require|insert|Add\w+|\w+Tags?|Set(Bank|Build)|Make\w+)$/;
const COMPARISONS = new Set(["==", "~="]);

/** Undefined when the parser does not accept a file that Lua does. */
export function scanLua(source: string): FileFacts | undefined {
  const chunk = parseLua(withoutByteOrderMark(source), { scope: true });
  if (!chunk) return undefined;
  const scanner = new Scanner();
  try {
    scanner.block(chunk.body, {
      isFile: true,
      foreign: false,
      otherGame: false,
      guarded: false,
      onServer: false,
      spawned: new Map(),
    });
    scanner.markUsedBy(undefined);
    return scanner.facts;
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}

class Scanner {
  readonly facts: FileFacts = {
    reads: [],
    assigned: new Set(),
    defined: new Set(),
    locals: new Set(),
    unused: new Set(),
    definesUnknownNames: false,
    setsEnvironment: { own: false, other: false },
    asksWhichGame: false,
    runsActions: false,
    tested: new Set(),
    strings: new Map(),
    names: new Set(),
    requires: [],
    addedActions: [],
    stateChanges: [],
    configured: new Set(),
    handedOn: new Set(),
    asksIfDedicated: false,
    unguardedPlayerUses: [],
    arguments: [],
    images: [],
    keys: [],
    handlerStates: [],
  };
  private readonly variables = new Variables();
  /** The locals that each top-level local function names, and under undefined those that the rest of the file does. */
  private readonly uses = new Map<string | undefined, Set<string>>();

  markUsedBy(user: string | undefined): void {
    for (const name of this.uses.get(user) ?? []) if (this.facts.unused.delete(name)) this.markUsedBy(name);
  }

  block(body: Lua.Statement[], outer: Scope): void {
    let scope = outer;
    for (const statement of body) {
      if (statement.type === "IfStatement") scope = this.branches(statement, scope);
      else this.visit(statement, scope, "value");
      if (statement.type !== "CallStatement" || calleeName(statement.expression) !== "setfenv") continue;
      // Only the file's last environment is known, so what came before the change cannot be judged.
      if (scope.isFile) this.facts.reads.length = 0;
      else scope.foreign = true;
    }
  }

  /** Returns the scope of what follows, which a branch that returns has narrowed. */
  private branches({ clauses }: Lua.IfStatement, scope: Scope): Scope {
    let rest = scope;
    let following = scope;
    let allReturn = true;
    for (const clause of clauses) {
      if (clause.type === "ElseClause") {
        this.block(clause.body, rest);
        continue;
      }
      this.visit(clause.condition, rest, "test");
      this.block(clause.body, this.given(clause.condition, true, rest));
      rest = this.given(clause.condition, false, rest);
      allReturn &&= clause.body.at(-1)?.type === "ReturnStatement";
      if (allReturn) following = rest;
    }
    return following;
  }

  /** The scope of code that runs only when a condition has this value. */
  private given(condition: Lua.Node, value: boolean, scope: Scope): Scope {
    if (this.variables.truthOf(condition, inThisGame) === !value) return { ...scope, otherGame: true, guarded: true };
    return this.variables.truthOf(condition, onDedicatedServer) === !value ? { ...scope, guarded: true } : scope;
  }

  private define(name: string | undefined): void {
    if (name === undefined) this.facts.definesUnknownNames = true;
    else this.facts.defined.add(name);
  }

  private visit(node: Lua.Node, scope: Scope, use: Use): void {
    const global = globalOf(node);
    if (global) this.readGlobal(node, global, scope, use);
    else this.visitOther(node, scope, use);
  }

  private visitOther(node: Lua.Node, scope: Scope, use: Use): void {
    switch (node.type) {
      case "StringLiteral":
        if (!this.facts.strings.has(node.value)) this.facts.strings.set(node.value, lineOf(node));
        break;
      case "Identifier":
        this.noteSetUp(node, scope);
        this.uses.set(scope.within, (this.uses.get(scope.within) ?? new Set<string>()).add(node.name));
        break;
      case "MemberExpression":
        this.member(node, scope);
        break;
      case "IndexExpression":
        this.visit(node.base, scope, "needed");
        this.visit(node.index, scope, "value");
        break;
      case "CallExpression":
      case "StringCallExpression":
      case "TableCallExpression":
        this.call(node, scope);
        break;
      case "AssignmentStatement":
      case "LocalStatement":
        this.assignment(node, scope);
        break;
      case "FunctionDeclaration":
        this.declaration(node, scope);
        break;
      case "LogicalExpression":
        this.logical(node, scope, use);
        break;
      case "BinaryExpression":
        this.each([node.left, node.right], scope, COMPARISONS.has(node.operator) ? "test" : "needed");
        break;
      case "UnaryExpression":
        this.visit(node.argument, scope, node.operator === "not" ? "test" : "needed");
        break;
      case "TableConstructorExpression":
        noteTable(this.facts, node);
        this.children(node, scope);
        break;
      case "TableKeyString":
        if (node.key.name === "name" && node.value.type === "StringLiteral") this.facts.names.add(node.value.value);
        this.visit(node.value, scope, "value");
        break;
      default:
        this.children(node, scope);
    }
  }

  private logical(node: Lua.LogicalExpression, scope: Scope, use: Use): void {
    const { left, right, operator } = node;
    this.visit(left, scope, "test");
    const isInEnvironment = left.type === "MemberExpression" && this.variables.isEnvironment(left.base);
    const first = isInEnvironment ? { name: left.identifier.name, qualified: true } : globalOf(left);
    const then = this.given(conditionOf(node), operator === "and", scope);
    const within = operator === "or" && first ? { ...then, fallbackFor: first } : then;
    this.visit(right, within, use === "test" ? "test" : "value");
  }

  private declaration({ identifier, isLocal, parameters, body }: Lua.FunctionDeclaration, scope: Scope): void {
    const local = isLocal && identifier?.type === "Identifier" ? identifier.name : undefined;
    if (local) this.facts.locals.add(local);
    else if (identifier) this.target(identifier, scope);
    if (local && scope.isFile) this.facts.unused.add(local);
    for (const given of parameters) if (given.type === "Identifier") this.facts.locals.add(given.name);
    const within = scope.isFile ? local : scope.within;
    this.block(body, { ...scope, isFile: false, within, spawned: new Map(scope.spawned) });
  }

  private each(nodes: Lua.Node[], scope: Scope, use: Use): void {
    for (const node of nodes) this.visit(node, scope, use);
  }

  private children(node: Lua.Node, scope: Scope): void {
    for (const [field, child] of Object.entries(node)) {
      if (field === "body") this.block(child, scope);
      else if (Array.isArray(child)) this.each(child, scope, "value");
      else if (child?.type) this.visit(child, scope, field === "condition" ? "test" : "value");
    }
  }

  private readGlobal(node: Lua.Node, global: Global, scope: Scope, use: Use): void {
    const line = lineOf(node);
    if (use === "test") this.facts.tested.add(global.name);
    const read = {
      ...global,
      line,
      needsValue: use === "needed",
      within: scope.within,
      fallbackFor: scope.fallbackFor,
    };
    if (!scope.foreign && !scope.otherGame) this.facts.reads.push(read);
    if (global.name !== "ThePlayer") return;
    if (use === "test") scope.guarded = true;
    if (use === "needed" && !scope.guarded) this.facts.unguardedPlayerUses.push({ line, onServer: scope.onServer });
  }

  private member(node: Lua.MemberExpression, scope: Scope): void {
    const { base, identifier } = node;
    const onlyPlaces = base.type === "Identifier" && ["Transform", "Physics"].includes(identifier.name);
    if (!onlyPlaces || globalOf(base)) this.visit(base, scope, "needed");
    if (PLAYER_GUARDS.has(identifier.name)) scope.guarded = true;
    if (/IsDedicated$|^GetServerIsClientHosted$/.test(identifier.name)) this.facts.asksIfDedicated = true;
    if (identifier.name === "GetGameID") this.facts.asksWhichGame = true;
    if (identifier.name === "ismastersim") scope.onServer = true;
  }

  private noteSetUp(node: Lua.Identifier, scope: Scope): void {
    const prefab = scope.spawned.get(node.name);
    if (prefab) this.facts.configured.add(prefab);
  }

  private call(node: Call, scope: Scope): void {
    const name = calleeName(node);
    const args = argumentsOf(node);
    const text = args[0]?.type === "StringLiteral" ? args[0].value : undefined;
    noteCall(this.facts, node);
    if (name === "Do" || (name === "fn" && node.base.type === "MemberExpression")) this.facts.runsActions = true;
    if (name === "rawset" && args[1] && this.variables.isEnvironment(args[0])) this.define(textOf(args[1]));
    // A name that the mod looks for is one that something else may define.
    const sought = name === "rawget" && args[1] ? textOf(args[1]) : undefined;
    if (sought) this.define(sought);
    if (name === "setfenv") this.facts.setsEnvironment[args[0]?.type === "NumericLiteral" ? "own" : "other"] = true;
    if (name === "global") for (const arg of args) this.define(textOf(arg));
    if (text !== undefined && name === "require") this.facts.requires.push(text);
    if (text !== undefined && name === "AddAction") this.facts.addedActions.push(text);
    if (text !== undefined && name === "GoToState") {
      this.facts.stateChanges.push({ name: text, line: lineOf(args[0]), ofSelf: isOwnStategraph(node.base) });
    }
    if (node.base.type === "MemberExpression" && node.base.indexer === ":") {
      const spawned = spawnedBy(node.base.base);
      if (spawned) this.facts.configured.add(spawned);
    }
    if (!ONLY_NAMES.test(name ?? "")) {
      for (const arg of args) if (arg.type === "StringLiteral") this.facts.handedOn.add(arg.value);
    }
    for (const prefab of args.map(spawnedBy)) if (prefab) this.facts.configured.add(prefab);
    this.visit(node.base, scope, "needed");
    this.each(args, SERVER_HOOKS.test(name ?? "") ? { ...scope, onServer: true } : scope, "value");
  }

  private assignment(node: Lua.AssignmentStatement | Lua.LocalStatement, scope: Scope): void {
    this.each(node.init, scope, "value");
    for (const [index, variable] of node.variables.entries()) {
      const spawned = node.init[index] && spawnedBy(node.init[index]);
      if (variable.type === "Identifier") {
        scope.spawned.delete(variable.name);
        if (node.type === "LocalStatement") this.facts.locals.add(variable.name);
        this.variables.set(variable.name, node.init[index]);
      }
      if (node.type === "AssignmentStatement") this.target(variable, scope);
      if (spawned && variable.type === "Identifier") scope.spawned.set(variable.name, spawned);
      else if (spawned) this.facts.configured.add(spawned);
    }
  }

  private target(node: Lua.Node, scope: Scope): void {
    const global = globalOf(node);
    if (global) this.facts.assigned.add(global.name);
    else this.visit(node, scope, "value");
    if (global) this.define(global.name);
    if (node.type === "MemberExpression") this.facts.assigned.add(node.identifier.name);
    if (node.type !== "MemberExpression" && node.type !== "IndexExpression") return;
    noteTarget(this.facts, node);
    if (this.variables.isEnvironment(node.base)) this.define(keyOf(node));
  }
}

function textOf(node: Lua.Node): string | undefined {
  return node.type === "StringLiteral" ? node.value : undefined;
}
