-- Questions that many actions ask about an entity.
local State = {}

--- The entity's component, or nil when either is missing.
---@param entity EntityScript?
---@param name string
---@return table?
function State.part(entity, name)
    return entity and entity.components[name] or nil
end

--- Whether the entity has the component, and its method answers yes.
---@param entity EntityScript
---@param name string
---@param method string
---@return boolean
function State.says(entity, name, method, ...)
    local component = entity.components[name]
    return component ~= nil and component[method](component, ...) and true or false
end

--- A mimic poses as an item, and spoils whatever is tried with it.
---@param item EntityScript?
---@return boolean
function State.is_mimic(item)
    return State.part(item, "itemmimic") ~= nil
end

---@param entity EntityScript
---@return boolean
function State.is_alight(entity)
    return State.says(entity, "burnable", "IsBurning") or State.says(entity, "burnable", "IsSmoldering")
end

---@param entity EntityScript
---@return boolean
function State.is_ruined(entity)
    return entity:HasAnyTag("fire", "burnt")
end

---@param entity EntityScript
---@param name string
---@return boolean
function State.is_in(entity, name)
    return entity.sg ~= nil and entity.sg.currentstate.name == name
end

---@param entity EntityScript
---@return integer
function State.stack_size(entity)
    local stackable = entity.components.stackable
    return stackable and stackable:StackSize() or 1
end

--- The inventory or the container in which the entity keeps things.
---@param entity EntityScript
---@return table?
function State.storage_of(entity)
    return entity.components.inventory or entity.components.container
end

---@param doer EntityScript
---@return EntityScript?
function State.in_hand(doer)
    return doer.components.inventory:GetEquippedItem(EQUIPSLOTS.HANDS)
end

--- The action's point, or else where its target stands.
---@param act BufferedAction
---@return Vector3
function State.aim(act)
    return act:GetActionPoint() or act.target:GetPosition()
end

return State
