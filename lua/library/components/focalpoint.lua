local Kit = require("util/componentkit")

--- Draws the camera toward things of interest near the player.
---@class FocalPoint
local FocalPoint = Class(function(self, inst)
    self.inst, self.targets = inst, {}
end)

function FocalPoint:StartFocusSource(source, id, target, minrange, maxrange, priority, updater)
    assert(Kit.is_entity(source), "a focus source must be an entity")
    self.targets[source] = self.targets[source] or {}
    id = id or "_default_"
    self.targets[source][id] = {
        id = id, source = source,
        target = target or source, minrange = minrange, maxrange = maxrange, priority = priority, updater = updater,
    }
end

function FocalPoint:StopFocusSource(source, id)
    local focuses = self.targets[source]
    if focuses == nil then return end
    if id ~= nil then focuses[id] = nil else self.targets[source] = nil end
end

function FocalPoint:Reset(no_snap)
    self.current_focus = nil
    TheCamera:SetDefault()
    if not no_snap then TheCamera:Snap() end
end

function FocalPoint:RemoveAllFocusSources(no_snap)
    self.targets = {}
    self:Reset(no_snap)
end

function FocalPoint:CameraUpdate(dt)
    local best
    for _, focuses in pairs(self.targets) do
        for _, focus in pairs(focuses) do
            if focus.target:IsValid() and self.inst:IsNear(focus.target, focus.maxrange)
                and (best == nil or focus.priority > best.priority) then
                best = focus
            end
        end
    end
    if best ~= nil then
        TheCamera:SetOffset((best.target:GetPosition() - self.inst:GetPosition()) / 2 + Vector3(0, 1.5, 0))
    elseif self.current_focus ~= nil then
        TheCamera:SetDefaultOffset()
    end
    self.current_focus = best
end

return FocalPoint
