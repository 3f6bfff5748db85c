local Kit = require("util/componentkit")
local SourceModifierList = require("util/sourcemodifierlist")

local PERIOD = 1

local function tick(_, self) self:DoDec(PERIOD) end

---@class Hunger
local Hunger = Class(function(self, inst)
    self.inst = inst
    Kit.assign(self, {
        max = 100, current = 100, hungerrate = 1, hurtrate = 1, burning = true, burnrate = 1,
        burnratemodifiers = SourceModifierList(inst),
    })
    self.updatetask = inst:DoPeriodicTask(PERIOD, tick, nil, self)
end, nil, {
    max = Kit.replicated("hunger", "SetMax"),
    current = Kit.replicated("hunger", "SetCurrent"),
})

Kit.setters(Hunger, { SetRate = "hungerrate", SetKillRate = "hurtrate", SetOverrideStarveFn = "overridestarvefn" })

function Hunger:IsPaused() return not self.burning end
function Hunger:IsStarving() return self.current <= 0 end
function Hunger:GetPercent() return self.current / self.max end
function Hunger:SetPercent(p, overtime) self:SetCurrent(p * self.max, overtime) end
function Hunger:LongUpdate(dt) self:DoDec(dt, true) end
function Hunger:TransferComponent(newinst) newinst.components.hunger:SetPercent(self:GetPercent()) end
function Hunger:OnRemoveFromEntity() Kit.cancel(self, "updatetask") end
function Hunger:OnSave() return self.current ~= self.max and { hunger = self.current } or nil end

function Hunger:OnLoad(data)
    if not data.hunger or data.hunger == self.current then return end
    self.current = data.hunger
    self:DoDelta(0)
end

function Hunger:SetMax(amount)
    self.max = amount
    self.current = amount
end

function Hunger:Pause()
    self.burning = false
    Kit.cancel(self, "updatetask")
end

function Hunger:Resume()
    self.burning = true
    self.updatetask = self.updatetask or self.inst:DoPeriodicTask(PERIOD, tick, nil, self)
end

function Hunger:SetCurrent(current, overtime)
    local inst, before = self.inst, self.current
    self.current = math.clamp(current, 0, self.max)
    inst:PushEvent("hungerdelta", {
        oldpercent = before / self.max, newpercent = self.current / self.max,
        overtime = overtime, delta = self.current - before,
    })
    if (before > 0) ~= (self.current > 0) then inst:PushEvent(before > 0 and "startstarving" or "stopstarving") end
end

function Hunger:DoDelta(delta, overtime, ignore_invincible)
    if self.redirect then
        self.redirect(self.inst, delta, overtime)
    elseif not self.inst.is_teleporting and (ignore_invincible or not Kit.is_untouchable(self.inst)) then
        self:SetCurrent(self.current + delta, overtime)
    end
end

local function starve(self, dt)
    if self.overridestarvefn then return self.overridestarvefn(self.inst, dt) end
    self.inst.components.health:DoDelta(-self.hurtrate * dt, true, "hunger")
end

function Hunger:DoDec(dt, ignore_damage)
    if self:IsPaused() then return end
    if self.current > 0 then
        self:DoDelta(-self.hungerrate * dt * self.burnrate * self.burnratemodifiers:Get(), true)
    elseif not ignore_damage then
        starve(self, dt)
    end
end

function Hunger:GetDebugString()
    return ("%2.1f/%2.1f | Rate: %2.2f | Paused: %s"):format(self.current, self.max,
        self.hungerrate * self.burnrate * self.burnratemodifiers:Get(), tostring(self:IsPaused()))
end

return Hunger
