-- A widget's position, scale and rotation, and changing them over time.
local Widget = {}

function Widget:SetPosition(pos, y, z)
    if type(pos) ~= "number" then pos, y, z = pos:Get() end
    self.inst.UITransform:SetPosition(pos, y, z or 0)
end

function Widget:SetScale(pos, y, z)
    if type(pos) ~= "number" then pos, y, z = pos:Get() end
    self.inst.UITransform:SetScale(pos, y or pos, z or pos)
end

for _, method in ipairs({
    "SetRotation", "GetRotation", "SetHAnchor", "SetVAnchor", "SetScaleMode", "SetMaxPropUpscale", "SetScissor",
}) do
    Widget[method] = function(self, ...) return self.inst.UITransform[method](self.inst.UITransform, ...) end
end

function Widget:GetPositionXYZ() return self.inst.UITransform:GetLocalPosition() end
function Widget:GetPosition() return Vector3(self:GetPositionXYZ()) end
function Widget:GetLocalPosition() return self:GetPosition() end
function Widget:GetWorldPosition() return Vector3(self.inst.UITransform:GetWorldPosition()) end
function Widget:GetLooseScale() return self.inst.UITransform:GetScale() end
function Widget:GetWorldScale() return self.inst.UITransform:GetWorldScale() end
function Widget:GetScale() return Vector3(self:GetWorldScale()) end
function Widget:Nudge(offset) self:SetPosition(self:GetPosition() + offset) end
function Widget:UpdatePosition(x, y) self:SetPosition(x, y, 0) end

function Widget:FollowMouse()
    self.followhandler = self.followhandler or TheInput:AddMoveHandler(function(x, y) self:UpdatePosition(x, y) end)
    self:SetPosition(TheInput:GetScreenPosition())
end

function Widget:StopFollowMouse()
    if self.followhandler ~= nil then self.followhandler:Remove() end
    self.followhandler = nil
end

local APPLY = {
    Move = function(self, position) self:SetPosition(position.x, position.y, position.z) end,
    Scale = function(self, scale) self:SetScale(scale) end,
    Rotate = function(self, degrees) self:SetRotation(degrees) end,
    Tint = function(self, tint)
        if self.SetTint ~= nil then self:SetTint(tint.r, tint.g, tint.b, tint.a) end
    end,
}

-- Nobody sees the frames between, so a transition holds its start until its time is up.
for kind, apply in pairs(APPLY) do
    local field = "_" .. kind:lower() .. "_transition"
    local function cancel(self, run_complete_fn)
        local transition = self[field]
        self[field] = nil
        if transition == nil then return end
        transition.task:Cancel()
        if run_complete_fn and transition.done ~= nil then transition.done() end
    end
    Widget["Cancel" .. kind .. "To"] = cancel
    Widget[kind .. "To"] = function(self, from, to, time, fn)
        cancel(self, true)
        apply(self, from)
        self[field] = { done = fn, task = self.inst:DoStaticTaskInTime(time, function()
            apply(self, to)
            cancel(self, true)
        end) }
    end
end

return Widget
