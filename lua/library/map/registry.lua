local GameOnly = require("gameonly")
local Host = require("dstlab/host")

---Named pieces of world generation. Only the mods' are here; asking for one of the game's ends the run.
---@class WorldgenRegistry
---@field entries table<string, table>
local Registry = Class(function(self, kind)
    self.kind, self.entries, self.owners = kind, {}, {}
end)

---@param name any
---@return boolean
function Registry:is_the_games(name)
    return type(name) == "string" and GameOnly.has("worldgen", self.kind .. ":" .. name:gsub(" ", "_"))
end

---@param modname? string
---@param name string
---@param data table
function Registry:add(modname, name, data)
    if self.entries[name] or self:is_the_games(name) then
        moderror(("there is a %s called '%s' already"):format(self.kind, name))
        return
    end
    self.entries[name], self.owners[name] = data, modname
end

---@param name string
---@return table? copy
function Registry:get(name)
    if not self.entries[name] and self:is_the_games(name) then Host.unsupported(self.kind, name) end
    return deepcopy(self.entries[name])
end

---@param modname? string every mod when nil
function Registry:clear(modname)
    for name, owner in pairs(self.owners) do
        if modname == nil or owner == modname then self.entries[name], self.owners[name] = nil, nil end
    end
end

---@param location? string
---@return { text: string, data: string }[]
function Registry:choices(location)
    local choices = {}
    for name, entry in orderedPairs(self.entries) do
        local suits = location == nil or entry.location == location
        if suits then table.insert(choices, { text = entry.name, data = name }) end
    end
    return choices
end

return Registry
