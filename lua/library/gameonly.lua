-- Tells what only the game has (the run ends as unsupported) from what it lacks too (the mod fails as it does there).
-- The lists under gamenames/ are read on the first miss.
local Host = require("dstlab/host")

local GameOnly = {
    ---How far start-up has come: the game defines some names only after every modmain.lua has run.
    ---@type "library"|"mods"|"world"
    stage = "library",
}

local lists, placeholders = {}, {}

---@param subject string a file under gamenames/
---@return any
function GameOnly.list(subject)
    lists[subject] = lists[subject] or kleiloadlua("scripts/gamenames/" .. subject .. ".lua")()
    return lists[subject]
end

---@param words string one of the lists, or a part of one
---@param name any
---@return boolean
function GameOnly.holds(words, name)
    return type(name) == "string" and words:find(" " .. name .. " ", 1, true) ~= nil
end

---Whether the game has a name of this kind.
---@param subject "modules"|"startupmodules"|"prefabs"|"prefabfiles"|"worldgen"
---@param name string
---@return boolean
function GameOnly.has(subject, name)
    return GameOnly.holds(GameOnly.list(subject), name)
end

---@param subject string
---@return fun(): string?
function GameOnly.each(subject)
    return GameOnly.list(subject):gmatch("[^%s.]+")
end

---Whether the built-in library has a module.
---@param module string
---@return boolean
function GameOnly.is_built_in(module)
    return kleifileexists("scripts/" .. module .. ".lua") and true or false
end

---Whether the game has a module that the built-in library lacks.
---@param module string
---@return boolean
function GameOnly.lacks(module)
    return not GameOnly.is_built_in(module) and GameOnly.has("modules", module)
end

---@param module string
---@return boolean
function GameOnly.is_supplied_by_a_mod(module)
    for _, modname in ipairs(ModManager:GetEnabledModNames()) do
        if kleifileexists(MODS_ROOT .. modname .. "/scripts/" .. module .. ".lua") then return true end
    end
    return false
end

---Whether the function at this level of the stack is from a mod, a scenario or a spec: neither the library nor dstlab.
---@param level integer 1 is the caller
---@return boolean
function GameOnly.is_users_code(level)
    local frame = debug.getinfo(level + 1, "S")
    if frame == nil or frame.what == "C" or frame.what == "tail" then return false end
    return not (frame.source:find("^scripts/") or frame.source:find("^@dstlab/"))
end

---Ends the run if the game has this module.
---@param module string
function GameOnly.module(module)
    if not GameOnly.has("modules", module) then return end
    local component = module:match("^components/(.+)")
    Host.unsupported(component and "component" or "module", component or module)
end

---A function that can be held and wrapped like the game's, and ends the run when it is called.
---@param kind string
---@param name string
---@return function
function GameOnly.placeholder(kind, name)
    local function placeholder() Host.unsupported(kind, name) end
    placeholders[placeholder] = true
    return placeholder
end

---@param fn function
---@return boolean
function GameOnly.is_placeholder(fn)
    return placeholders[fn] == true
end

return GameOnly
