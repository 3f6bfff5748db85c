local Classified = require("util/classifiedreplica")

local WOUNDED = 0.2

---@class RiderReplica
local Rider = Class(function(self, inst)
    self._isriding = net_bool(inst.GUID, "rider._isriding", "isridingdirty")
    self._onmounthealthdelta = function(_, data) self:OnMountHealth(data.newpercent) end
    Classified.init(self, inst)
end)
Classified.attachable(Rider)

Rider.GetMount = Classified.reader("rider", "GetMount", "ridermount")
Rider.GetSaddle = Classified.reader("rider", "GetSaddle", "ridersaddle")
Rider.SetSaddle = Classified.writer("ridersaddle")

local function no_button_action() return nil, true end
local function works_mounted(_, action) return action.mount_valid == true end

function Rider:SetActionFilter(riding)
    local controller, picker = self.inst.components.playercontroller, self.inst.components.playeractionpicker
    if not (controller and picker) then return end
    controller.actionbuttonoverride = riding and no_button_action or nil
    if riding then
        picker:PushActionFilter(works_mounted, ACTION_FILTER_PRIORITIES.mounted)
    else
        picker:PopActionFilter(works_mounted)
    end
end

function Rider:OnIsRiding(riding)
    if self.classified then self:SetActionFilter(riding) end
end

function Rider:IsRiding() return self._isriding:value() end

function Rider:SetRiding(riding)
    if riding == self:IsRiding() then return end
    self._isriding:set(riding)
    self:OnIsRiding(riding)
end

function Rider:OnMountHealth(pct)
    if self.classified then self.classified.isridermounthurt:set(pct < WOUNDED) end
end

function Rider:IsMountHurt() return self.classified ~= nil and self.classified.isridermounthurt:value() end

function Rider:SetMount(mount)
    local net = self.classified
    local old = net and net.ridermount:value()
    if not net or old == mount then return end
    if old then self.inst:RemoveEventCallback("healthdelta", self._onmounthealthdelta, old) end
    if mount then self.inst:ListenForEvent("healthdelta", self._onmounthealthdelta, mount) end
    net.ridermount:set(mount)
    local parts = mount and mount.components or {}
    self:OnMountHealth(parts.health and parts.health:GetPercent() or 1)
    if not parts.locomotor then return end
    net.riderrunspeed:set(parts.locomotor.runspeed)
    net.riderfasteronroad:set(parts.locomotor.fasteronroad == true)
end

local function legs(self)
    local mount = self:GetMount()
    return mount and mount.components.locomotor or {}
end

function Rider:GetMountRunSpeed() return legs(self).runspeed or 0 end
function Rider:GetMountFasterOnRoad() return legs(self).fasteronroad or false end

return Rider
