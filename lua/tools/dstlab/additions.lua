-- What a loaded mod has added to the game, read from the loader's own records.
local Additions = {}

local function sorted_keys(map, keep)
    local keys = {}
    for key, value in pairs(map or {}) do
        if type(key) == "string" and (not keep or keep(value, key)) then
            keys[#keys + 1] = key
        end
    end
    table.sort(keys)
    return keys
end

Additions.sorted_keys = sorted_keys

--- The mod's prefabs that have a constructor.
---@param mod table its environment
---@return string[]
function Additions.prefabs(mod)
    return sorted_keys(rawget(mod, "Prefabs"), function(prefab) return prefab.fn ~= nil end)
end

---@param mod table
---@return string[]
function Additions.characters(mod)
    local own = rawget(mod, "Prefabs") or {}
    return sorted_keys(own, function(_, name) return table.contains(MODCHARACTERLIST, name) end)
end

---@param mod table
---@return string[] ids
function Additions.actions(mod)
    return sorted_keys(ACTIONS, function(action) return action.mod_name == mod.modname end)
end

--- The names that the mod has hooked with AddPrefabPostInit, AddComponentPostInit and their kin.
---@param mod table
---@param hook string such as "PrefabPostInit"
---@return string[]
function Additions.patched(mod, hook)
    return sorted_keys((rawget(mod, "postinitfns") or {})[hook])
end

return Additions
