-- An entry of modinfo.mod_dependencies lists alternatives: `workshop = "workshop-1"`, `["folder"] = false`
-- or `["A mod's name"] = true`. The first that is installed counts.

local function resolve(index, alternatives)
    local wanted = { alternatives.workshop }
    for name, is_fancy in orderedPairs(alternatives) do
        if name ~= "workshop" then wanted[#wanted + 1] = is_fancy and index:GetModActualName(name) or name end
    end
    for _, modname in ipairs(wanted) do
        if index:DoesModExistAnyVersion(modname) then return modname end
    end
    return wanted[1]
end

local ModIndex = {}

---@param recursive? boolean
---@return string[] folders installed or not
function ModIndex:GetModDependencies(modname, recursive, found)
    found = found or {}
    for _, alternatives in ipairs((self:GetModInfo(modname) or {}).mod_dependencies or {}) do
        local dependency = resolve(self, alternatives)
        if dependency and not table.contains(found, dependency) then
            found[#found + 1] = dependency
            if recursive then self:GetModDependencies(dependency, true, found) end
        end
    end
    return found
end

---@return string[]
function ModIndex:GetModDependents(modname, recursive)
    local dependents = {}
    for _, other in ipairs(self:GetModsToLoad()) do
        local needs = self:GetModDependencies(other, recursive)
        if table.contains(needs, modname) then table.insert(dependents, other) end
    end
    return dependents
end

---@return boolean
function ModIndex:IsModDependedOn(modname)
    return #self:GetModDependents(modname) > 0
end

---@param modnames string[]
---@return boolean
function ModIndex:DoModsExistAnyVersion(modnames)
    return #ExceptionArrays(modnames, self:GetModNames()) == 0
end

return ModIndex
