-- Mods patch the game's private functions by searching the upvalues of a public one. The library's private names are
-- its own, so a search that runs out of them was for something that only the game has.
local GameOnly = require("gameonly")
local Host = require("dstlab/host")
local getinfo, getupvalue = debug.getinfo, debug.getupvalue

local function refuse_if_built_in(fn)
    -- Calling it ends the run with the name of what it stands for.
    if GameOnly.is_placeholder(fn) then fn() end
    local origin = getinfo(fn, "S")
    local file = origin.source:match("^@?(scripts/.*)")
    if file then Host.unsupported("upvalue", ("of the function at %s:%d"):format(file, origin.linedefined)) end
end

function debug.getupvalue(fn, index)
    if type(fn) ~= "function" then
        error(("bad argument #1 to 'getupvalue' (function expected, got %s)"):format(type(fn)), 2)
    end
    local name, value = getupvalue(fn, index)
    if name then return name, value end
    if GameOnly.is_users_code(2) then refuse_if_built_in(fn) end
end
