local function on_can_act(self, canact)
    self.inst:AddOrRemoveTag("cancatch", canact)
end

--- Catches projectiles that come back.
---@class Catcher
local Catcher = Class(function(self, inst)
    self.inst = inst
    self.enabled, self.canact = true, false
    self.actiondistance, self.catchdistance = 12, 2
    self.watchlist = {}
end, nil, { canact = on_can_act })

function Catcher:SetActionDistance(dist) self.actiondistance = dist end
function Catcher:SetCatchDistance(dist) self.catchdistance = dist end
function Catcher:CanCatch() return next(self.watchlist) ~= nil and self.canact end
function Catcher:OnRemoveFromEntity() self.canact = false end

function Catcher:SetEnabled(enable)
    self.enabled = enable
    if enable then return end
    self.canact = false
    if self.inst.sg:HasStateTag("readytocatch") then self.inst:PushEvent("cancelcatch") end
end

function Catcher:StartWatching(projectile)
    self.watchlist[projectile] = true
    self.inst:StartUpdatingComponent(self)
end

function Catcher:StopWatching(projectile)
    self.watchlist[projectile] = nil
    if next(self.watchlist) ~= nil then return end
    self.canact = false
    self.inst:StopUpdatingComponent(self)
end

function Catcher:OnUpdate()
    local inst, near = self.inst, false
    for item in pairs(self.watchlist) do
        local projectile = item:IsValid() and item.components.projectile
        if not projectile or not projectile:IsThrown() then
            self:StopWatching(item)
        elseif self.enabled and inst.sg:HasStateTag("readytocatch") and item:IsNear(inst, self.catchdistance) then
            inst:PushEvent("catch", { projectile = item })
            item:PushEvent("caught", { catcher = inst })
            projectile:Catch(inst)
            self:StopWatching(item)
        else
            near = near or item:IsNear(inst, self.actiondistance)
        end
    end
    self.canact = near and self.enabled
end

return Catcher
