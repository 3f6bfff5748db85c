local Replica = require("components/shared/replica")

local WOUNDED = 0.2

---@class RiderReplica
local Rider = Class(function(self, inst)
    self._isriding = net_bool(inst.GUID, "rider._isriding", "isridingdirty")
    self._onmounthealthdelta = function(_, data) self:OnMountHealth(data.newpercent) end
    Replica.of_player(self, inst)
    Replica.on_dirty(inst, { isridingdirty = function() self:OnIsRiding(self:IsRiding()) end })
end)
Replica.attachable(Rider)

Rider.GetMount = Replica.reader("rider", "GetMount", "ridermount")
Rider.GetSaddle = Replica.reader("rider", "GetSaddle", "ridersaddle")

function Rider:SetSaddle(saddle)
    assert(not (saddle and saddle.components.inventoryitem:IsHeld()), "a saddle in use cannot be held by anyone")
    if self.classified then self.classified.ridersaddle:set(saddle) end
end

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
    if not mount then return end
    net.riderrunspeed:set(parts.locomotor.runspeed)
    net.riderfasteronroad:set(parts.locomotor.fasteronroad == true)
end

local function pace(field, netvar, default)
    local remote = Replica.published(netvar, default)
    return function(self)
        if not self.inst.components.rider then return remote(self) end
        local mount = self:GetMount()
        return mount and mount.components.locomotor and mount.components.locomotor[field] or default
    end
end

Rider.GetMountRunSpeed = pace("runspeed", "riderrunspeed", 0)
Rider.GetMountFasterOnRoad = pace("fasteronroad", "riderfasteronroad", false)

return Rider
