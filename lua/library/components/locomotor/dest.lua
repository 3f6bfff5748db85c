--- Where a locomotor is heading: an entity, a point, or the point of an action.
---@class Dest
---@overload fun(inst?: table, pt?: Vector3, buffered_action?: table): Dest
Dest = Class(function(self, inst, pt, buffered_action)
    self.inst, self.pt, self.buffered_action = inst, pt, buffered_action
end)

---@return boolean
function Dest:IsValid()
    return self.inst == nil or self.inst:IsValid()
end

--- An item that someone holds is where its holder is.
---@return number x, number y, number z
function Dest:GetPoint()
    local inst = self.inst
    if inst and inst:IsValid() then
        local item = inst.components.inventoryitem
        return (item and item.owner or inst).Transform:GetWorldPosition()
    end
    local point = self.pt or self.buffered_action and self.buffered_action:GetActionPoint()
    if point then return point.x, point.y, point.z end
    return 0, 0, 0
end

---@return table? platform
function Dest:GetPlatform()
    if self.inst then return self.inst:GetCurrentPlatform() end
    local x, _, z = self:GetPoint()
    return TheWorld.Map:GetPlatformAtPoint(x, z)
end

function Dest:__tostring()
    return "the place of " .. tostring(self.inst or Vector3(self:GetPoint()))
end
