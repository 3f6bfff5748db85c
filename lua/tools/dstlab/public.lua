-- What mods can reach in the built-in library, for `dstlab types`.
local GameOnly = require("gameonly")

local Public = {}

local function is_api(module)
    local is_content = module:find("^prefabs/") or module:find("^stategraphs/SG") or module:find("^brains/.*brain$")
    return module ~= "main" and not is_content and GameOnly.has("modules", module)
end

--- Loads those of these modules that the game has too, and that mods require.
---@param modules string[]
---@return table<string, any> results by module
function Public.load(modules)
    local results = {}
    for _, module in ipairs(modules) do
        if is_api(module) then results[module] = require(module) end
    end
    return results
end

--- The globals that the game or the library declares, whether or not they are set.
---@return table<string, boolean> declared false for one that only the game has
function Public.declared_globals()
    local declared = {}
    for _, group in ipairs(GameOnly.list("globals")) do
        for name in group.names:gmatch("[%w_]+") do
            declared[name] = group.kind == "nil"
        end
    end
    for name in pairs(getmetatable(_G).__declared) do
        declared[name] = true
    end
    return declared
end

---@return table env what modmain.lua sees
function Public.mod_environment()
    local env = CreateEnvironment("mod")
    env.modinfo = {}
    return env
end

return Public
