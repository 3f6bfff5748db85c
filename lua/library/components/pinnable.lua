local Kit = require("util/componentkit")

--- Being glued to the spot, until time, blows or a friend sets the entity free.
---@class Pinnable
local Pinnable = Class(function(self, inst)
    self.inst = inst
    self.canbepinned, self.stuck, self.fxlevel, self.fxdata = true, false, 1, {}
    self.wearofftime = TUNING.PINNABLE_WEAR_OFF_TIME
    self.attacks_since_pinned, self.last_stuck_time, self.last_unstuck_time = 0, 0, 0
    for _, event in ipairs({ "unpinned", "death" }) do inst:ListenForEvent(event, function() self:Unstick() end) end
    inst:ListenForEvent("attacked", function()
        if not self.stuck then return end
        self.attacks_since_pinned = self.attacks_since_pinned + 1
        self:UpdateStuckStatus()
    end)
end, nil, { stuck = Kit.tagged("pinned") })

function Pinnable:IsStuck() return self.stuck end
function Pinnable:SetDefaultWearOffTime(wearofftime) self.wearofftime = wearofftime end
function Pinnable:OnRemoveFromEntity() self:Unstick() end

function Pinnable:IsValidPinTarget()
    return not self.stuck and GetTime() > self.last_unstuck_time + TUNING.PINNABLE_RECOVERY_LEEWAY
end

function Pinnable:RemainingRatio()
    local worn = GetTime() - self.last_stuck_time + self.attacks_since_pinned * TUNING.PINNABLE_ATTACK_WEAR_OFF
    return 1 - worn / self.wearofftime
end

function Pinnable:StartWearingOff(wearofftime)
    Kit.cancel(self, "wearofftask")
    self.wearofftask = self.inst:DoTaskInTime(math.min(wearofftime, 1), function() self:UpdateStuckStatus() end)
end

function Pinnable:UpdateStuckStatus()
    if not self.stuck then return end
    local remaining = self:RemainingRatio()
    if remaining > 0 then self:StartWearingOff(remaining * self.wearofftime) else self:Unstick() end
end

function Pinnable:Stick(goo_build, splashfxlist)
    local inst = self.inst
    if not self.canbepinned or not inst.entity:IsVisible() or IsEntityDead(inst) then return end
    local was_stuck = self.stuck
    self.stuck = true
    Kit.immobilize(inst, "pinned")
    if was_stuck then return end
    self.goo_build, self.splashfxlist = goo_build, splashfxlist
    self.attacks_since_pinned, self.last_stuck_time = 0, GetTime()
    self:UpdateStuckStatus()
    inst:PushEvent("pinned")
end

function Pinnable:Unstick()
    if not self.stuck then return end
    assert(type(self.splashfxlist or {}) == "table", "the splashes given to Stick must be a list of prefabs")
    self.stuck, self.last_unstuck_time = false, GetTime()
    Kit.cancel(self, "wearofftask")
    self.inst:RestartBrain("pinned")
    self.inst:PushEvent("onunpin")
end

return Pinnable
