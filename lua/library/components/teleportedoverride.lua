--- Lets an entity choose where it lands when something teleports it.
---@class TeleportedOverride
local TeleportedOverride = Class(function(self, inst)
    self.inst = inst
end)

---@param fn? fun(inst: table): table?
function TeleportedOverride:SetDestTargetFn(fn)
    self.target_fn = fn
end

---@param fn? fun(inst: table): Vector3?
function TeleportedOverride:SetDestPositionFn(fn)
    self.pos_fn = fn
end

---@return table?
function TeleportedOverride:GetDestTarget()
    return self.target_fn and self.target_fn(self.inst)
end

---@return Vector3?
function TeleportedOverride:GetDestPosition()
    return self.pos_fn and self.pos_fn(self.inst)
end

return TeleportedOverride
