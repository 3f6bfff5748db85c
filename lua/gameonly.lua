-- Tells what only the game has (the run ends as unsupported) from what it lacks too (the mod fails as it does there).
-- The lists under gamenames/ are read on the first miss.
local host = require("dstlab/host")
local rawget = rawget

local gameonly = {
    ---How far start-up has come: the game defines some names only after every modmain.lua has run.
    ---@type "library"|"mods"|"world"
    stage = "library",
}

local lists = {}

local function list(subject)
    lists[subject] = lists[subject] or kleiloadlua("scripts/gamenames/" .. subject .. ".lua")()
    return lists[subject]
end

local function holds(words, name)
    return type(name) == "string" and words:find(" " .. name .. " ", 1, true) ~= nil
end

---Whether the game has a name of this kind.
---@param subject "modules"|"startupmodules"|"prefabs"|"prefabfiles"|"worldgen"
---@param name string
---@return boolean
function gameonly.has(subject, name)
    return holds(list(subject), name)
end

---@param subject string
---@return fun(): string?
function gameonly.each(subject)
    return list(subject):gmatch("[^%s.]+")
end

---Whether the built-in library has a module.
---@param module string
---@return boolean
function gameonly.is_built_in(module)
    return kleifileexists("scripts/" .. module .. ".lua") and true or false
end

---Whether the game has a module that the built-in library lacks.
---@param module string
---@return boolean
function gameonly.lacks(module)
    return not gameonly.is_built_in(module) and gameonly.has("modules", module)
end

---@param module string
---@return boolean
function gameonly.is_supplied_by_a_mod(module)
    for _, modname in ipairs(ModManager:GetEnabledModNames()) do
        if kleifileexists(MODS_ROOT .. modname .. "/scripts/" .. module .. ".lua") then return true end
    end
    return false
end

---Ends the run if the game has this module.
---@param module string
function gameonly.module(module)
    if not gameonly.has("modules", module) then return end
    local component = module:match("^components/(.+)")
    host.unsupported(component and "component" or "module", component or module)
end

---A function that can be held and wrapped like the game's, and ends the run when it is called.
---@param kind string
---@param name string
---@return function
function gameonly.placeholder(kind, name)
    return function() host.unsupported(kind, name) end
end

local origins = {}

local function origin_of(name)
    if origins[name] == nil then
        origins[name] = false
        for _, group in ipairs(list("globals")) do
            if holds(group.names, name) then origins[name] = group end
        end
    end
    return origins[name]
end

local function existing_origin(name)
    local origin = gameonly.stage ~= "library" and type(name) == "string" and origin_of(name)
    return origin and not (origin.late and gameonly.stage == "mods") and origin or nil
end

---Whether the game has declared this global by now.
---@param name string
---@return boolean
function gameonly.declares(name)
    return existing_origin(name) ~= nil
end

---Supplies a global that is not set yet, by loading the module that defines it in the game.
---@param name string
---@return any value nil if the game has no such global by now
function gameonly.global(name)
    local origin = existing_origin(name)
    if not origin or origin.kind == "nil" then return nil end
    local module = origin.module
    if module and gameonly.is_built_in(module) then
        -- A module that is still loading has a placeholder here, and may be asking for the name it is about to set.
        if type(package.loaded[module]) == "userdata" then return nil end
        require(module)
    end
    if rawget(_G, name) == nil then
        if origin.kind ~= "function" then host.unsupported("global", name) end
        rawset(_G, name, gameonly.placeholder("global", name))
    end
    return rawget(_G, name)
end

return gameonly
