-- Questions that collectors ask. They also run on clients, so these read only tags and replicas.
local Client = {}

--- Whether the entity has the replica, and its method answers yes.
---@param entity EntityScript
---@param name string
---@param method string
---@return boolean
function Client.says(entity, name, method, ...)
    local replica = entity.replica[name]
    return replica ~= nil and replica[method](replica, ...) and true or false
end

local says = Client.says

---@return boolean
function Client.is_riding(doer) return says(doer, "rider", "IsRiding") end

---@return boolean
function Client.is_heavy_lifting(doer) return says(doer, "inventory", "IsHeavyLifting") end

---@return boolean
function Client.carries(doer, item) return says(item, "inventoryitem", "IsGrandOwner", doer) end

--- A rider reaches only what they carry.
---@return boolean
function Client.can_reach(doer, target) return not Client.is_riding(doer) or Client.carries(doer, target) end

---@return boolean
function Client.is_ruined(entity) return entity:HasAnyTag("fire", "burnt") end

---@return boolean
function Client.is_floating(entity)
    local floater = entity.components.floater
    return floater ~= nil and floater:IsFloating()
end

---@return boolean
function Client.uses_gamepad(doer)
    local controller = doer.components.playercontroller
    return controller ~= nil and controller.isclientcontrollerattached
end

---@return boolean
function Client.is_pressing(doer, control)
    local controller = doer.components.playercontroller
    return controller ~= nil and controller:IsControlPressed(control)
end

---@return boolean
function Client.has_skill(doer, skill)
    local skills = doer.components.skilltreeupdater
    return skills ~= nil and skills:IsActivated(skill)
end

---@return boolean
function Client.follows(pet, leader)
    local follower = pet.replica.follower
    return follower ~= nil and follower:GetLeader() == leader
end

---@return boolean
function Client.is_on_cursor(doer, item) return doer.replica.inventory:GetActiveItem() == item end

---@return EntityScript?
function Client.on_back(doer) return doer.replica.inventory:GetEquippedItem(EQUIPSLOTS.BODY) end

---@return boolean
function Client.is_at_the_helm(doer) return doer:HasAnyTag("steeringboat", "rotatingboat") end

--- Whether the doer has filled the entity's container, and has it open.
---@return boolean
function Client.has_filled(doer, entity)
    return says(entity, "container", "IsFull") and says(entity, "container", "IsOpenedBy", doer)
end

--- The first member of an enumeration for which the entity has the tag `prefix .. member .. suffix`.
---@return string?
function Client.first_kind(entity, kinds, prefix, suffix)
    for _, kind in pairs(kinds) do
        if entity:HasTag(prefix .. kind .. suffix) then return kind end
    end
end

return Client
