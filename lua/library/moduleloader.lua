-- Finds Lua files along package.path, at the front of which each mod puts its own scripts folder.
local GameOnly = require("gameonly")
local Members = require("gameonly/members")

package.path = "scripts\\?.lua;scriptlibs\\?.lua"
package.assetpath = { { path = "" } }

local function candidates(name)
    local next_template = package.path:gmatch("[^;]+")
    return function()
        local template = next_template()
        return template and (template:gsub("%?", function() return name end):gsub("\\", "/"))
    end
end

local function completing(name, chunk)
    if not GameOnly.list("methods")[name] then return chunk end
    return function(...) return Members.complete(name, chunk(...)) end
end

local function load_module(module)
    local name = module:gsub("%.", "/")
    local tried = {}
    for path in candidates(name) do
        local chunk = kleiloadlua(path)
        -- The game has loaded some modules before any mod runs, so a mod's file of that name is never used.
        if chunk and path:find("^%.%./") and GameOnly.has("startupmodules", name) then chunk = nil end
        if type(chunk) == "function" then return path:find("^scripts/") and completing(name, chunk) or chunk end
        if chunk then error(chunk, 0) end
        tried[#tried + 1] = "\n\tno file '" .. path .. "'"
    end
    local is_interface = name:find("^widgets/") or name:find("^screens/")
    local shell = (is_interface and require("gameonly/interface").loader or require("gameonly/shells"))(name)
    if shell then return shell end
    GameOnly.module((name:gsub("\\", "/")))
    return table.concat(tried)
end

table.insert(package.loaders, 2, load_module)

---Compiles a script by its module path, with or without "scripts/" and ".lua".
---@param filename string
---@return function|string chunk or, as in the game, the reason that there is none
function loadfile(filename) -- luacheck: ignore 121
    return load_module((filename:gsub("%.lua$", ""):gsub("^scripts/", "")))
end
