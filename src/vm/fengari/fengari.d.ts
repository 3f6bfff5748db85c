// The parts of Fengari's own modules that ours touch.
declare module "fengari/src/lapi.js" {}

declare module "fengari/src/defs.js" {
  const defs: {
    constant_types: Record<string, number>;
    thread_status: Record<string, number>;
    LUA_MINSTACK: number;
    LUA_MULTRET: number;
    LUA_RIDX_GLOBALS: number;
  };
  export default defs;
}

declare module "fengari/src/lobject.js" {
  export type ApiFunction = (L: import("fengari/src/lstate.js").lua_State) => number;
  export interface TValue {
    type: number;
    value: unknown;
    setfrom(other: TValue): void;
  }
  export interface CClosure {
    f: ApiFunction;
  }
  export interface Udata {
    metatable: import("../values/table.ts").Table | null;
  }
  const lobject: { TValue: new (type: number, value: unknown) => TValue };
  export default lobject;
}

declare module "fengari/src/lstate.js" {
  import type { ApiFunction, TValue } from "fengari/src/lobject.js";
  export interface CallInfo {
    func: TValue;
    funcOff: number;
    top: number;
  }
  export interface lua_State {
    stack: TValue[];
    top: number;
    stack_last: number;
    ci: CallInfo;
    l_G: { l_registry: TValue; atnativeerror: ApiFunction | null; mt: unknown[] };
  }
  const lstate: { lua_newstate(): lua_State; luaE_extendCI(L: lua_State): CallInfo };
  export default lstate;
}

declare module "fengari/src/lfunc.js" {
  type Name = { readonly text: string };
  export interface Proto {
    code: { code: number }[];
    lineinfo: number[];
    k: import("fengari/src/lobject.js").TValue[];
    p: Proto[];
    upvalues: { instack: boolean; idx: number; name: Name }[];
    locvars: { varname: Name; startpc: number; endpc: number }[];
    numparams: number;
    is_vararg: boolean;
    maxstacksize: number;
    linedefined: number;
    lastlinedefined: number;
  }
}

declare module "fengari/src/lparser.js" {
  import type { Proto } from "fengari/src/lfunc.js";
  export interface Block {
    previous: Block | null;
    isloop: number | boolean;
  }
  export interface FuncState {
    f: Proto;
    prev: FuncState | null;
    ls: import("./llex.ts").LexState;
    bl: Block | null;
    pc: number;
    nups: number;
  }
  export interface Expression {
    k: number;
    u: { ind: { vt: number } };
  }
  const lparser: {
    expkind: Record<string, number>;
    Dyndata: new () => object;
    luaY_parser(
      L: import("fengari/src/lstate.js").lua_State,
      input: import("./llex.ts").LexerInput,
      buffer: null,
      data: object,
      name: Uint8Array,
      firstChar: number,
    ): { p: Proto };
  };
  export default lparser;
}

declare module "fengari/src/lcode.js" {
  import type { Expression, FuncState } from "fengari/src/lparser.js";

  const lcode: {
    luaK_exp2anyreg(fs: FuncState, expression: Expression): number;
    luaK_storevar(fs: FuncState, variable: Expression, value: Expression): void;
    luaK_posfix(fs: FuncState, operator: number, left: Expression, right: Expression, line: number): void;
    luaK_prefix(fs: FuncState, operator: number, operand: Expression, line: number): void;
    luaK_fixline(fs: FuncState, line: number): void;
  };
  export default lcode;
}

declare module "fengari/src/lua.js" {
  import type { ApiFunction } from "fengari/src/lobject.js";
  import type { lua_State } from "fengari/src/lstate.js";

  const lua: {
    lua_pushcfunction(L: lua_State, apiFunction: ApiFunction): void;
    lua_call(L: lua_State, argumentCount: number, resultCount: number): void;
  };
  export default lua;
}

declare module "fengari-interop" {
  const interop: {
    luaopen_js: import("fengari/src/lobject.js").ApiFunction;
    push(L: import("fengari/src/lstate.js").lua_State, value: unknown): void;
  };
  export default interop;
}
