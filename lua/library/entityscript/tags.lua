local EntityScript = {}

---@param tag string
function EntityScript:AddTag(tag)
    self.entity:AddTag(tag)
end

---@param tag string
function EntityScript:RemoveTag(tag)
    self.entity:RemoveTag(tag)
end

---@param tag string
---@param condition any
function EntityScript:AddOrRemoveTag(tag, condition)
    local entity = self.entity
    if condition then entity:AddTag(tag) else entity:RemoveTag(tag) end
end

---@param tag string
---@return boolean
function EntityScript:HasTag(tag)
    return self.entity:HasTag(tag)
end

local function spread(...)
    if type((...)) == "table" then return unpack((...)) end
    return ...
end

---@param ... string|string[]
---@return boolean
function EntityScript:HasTags(...)
    return self.entity:HasAllTags(spread(...))
end

---@param ... string|string[]
---@return boolean
function EntityScript:HasOneOfTags(...)
    return self.entity:HasAnyTag(spread(...))
end

EntityScript.HasAllTags = EntityScript.HasTags
EntityScript.HasAnyTag = EntityScript.HasOneOfTags

return EntityScript
