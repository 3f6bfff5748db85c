// Runs a Lua file on Fengari as npm ships it.
const { lauxlib, lua, lualib, to_luastring } = require("fengari");

const L = lauxlib.luaL_newstate();
lualib.luaL_openlibs(L);
if (lauxlib.luaL_dofile(L, to_luastring(process.argv[2]))) throw new Error(lua.lua_tojsstring(L, -1));
