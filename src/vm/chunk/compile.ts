import "../fengari/load-order.ts";
import lparser from "fengari/src/lparser.js";
import lstate from "fengari/src/lstate.js";
import type { LexerInput } from "../fengari/llex.ts";
import { syntaxError } from "../runtime/errors.ts";
import { toBytes, withoutByteOrderMark } from "../values/text.ts";
import type { ChunkCache } from "./cache.ts";
import { shortChunkName } from "./chunk-name.ts";
import { pack } from "./pack.ts";
import { PackedChunk } from "./packed-chunk.ts";

const BYTECODE_MARK = "\x1b";

export function compileChunk(input: LexerInput, cache?: ChunkCache): PackedChunk {
  const { source: text, name, upvalueLimit } = input;
  if (text.startsWith(BYTECODE_MARK)) {
    const problem = `${shortChunkName(name)}: precompiled Lua cannot be loaded; use the source file`;
    throw syntaxError(problem, name, 1);
  }
  const source = withoutByteOrderMark(text);
  const compile = () => {
    // A state of its own, since a syntax error leaves the parser's stack and nesting count where they were.
    const state = lstate.lua_newstate();
    return pack(lparser.luaY_parser(state, { ...input, source }, null, new lparser.Dyndata(), toBytes(""), 0).p);
  };
  return cache ? cache.fetch(source, name, upvalueLimit, compile) : new PackedChunk(compile(), name);
}
