local Kit = require("util/componentkit")

local FIRE_TIMEOUT = 0.5

---@class Health
local Health = {}

function Health:GetFireDamageScale()
    local controlled = Kit.tell(self.inst, "burnable", "GetControlledBurn")
    return self.fire_damage_scale * self.externalfiredamagemultipliers:Get() * (controlled and controlled.damage or 1)
end

local function start_burning(self, low)
    self.takingfiredamage, self.takingfiredamagelow, self.takingfiredamagestarttime = true, low, GetTime()
    self.inst:StartUpdatingComponent(self)
    self.inst:PushEvent("startfiredamage", { low = low })
end

---@param instant? boolean hurts at once, instead of after `fire_timestart` seconds in the fire
function Health:DoFireDamage(amount, doer, instant)
    local scale, now = self:GetFireDamageScale(), GetTime()
    local harmless = scale <= 0 or nil
    if self:IsInvincible() or instant and harmless then return end
    -- A fire is low when it cannot hurt, or while a longer grace than usual lasts.
    if not self.takingfiredamage then start_burning(self, not instant and self.fire_timestart > 1 or harmless) end
    self.lastfiredamagetime = now
    if amount <= 0 or not (instant or now - self.takingfiredamagestarttime > self.fire_timestart) then return end
    if self.takingfiredamagelow ~= harmless then
        self.takingfiredamagelow = harmless
        self.inst:PushEvent("changefiredamage", { low = harmless or false })
    end
    if harmless then return end

    if now >= self.firedamagecaptimer then self.firedamagecaptimer, self.firedamageinlastsecond = now + 1, 0 end
    amount = math.min(amount, TUNING.MAX_FIRE_DAMAGE_PER_SECOND - self.firedamageinlastsecond)
    self:DoDelta(-amount * scale, false, doer and (doer.nameoverride or doer.prefab) or "fire", nil, doer)
    self.inst:PushEvent("firedamage")
    self.firedamageinlastsecond = self.firedamageinlastsecond + amount
end

function Health:OnUpdate(dt)
    if GetTime() - self.lastfiredamagetime <= FIRE_TIMEOUT then return end
    self.takingfiredamage = false
    self.takingfiredamagelow = nil
    self.inst:StopUpdatingComponent(self)
    self.inst:PushEvent("stopfiredamage")
end

function Health:GetLunarBurnFlags() return self.lunarburnflags or 0 end

function Health:CalcLunarBurnFlags()
    local all = 0
    for _, flags in pairs(self.lunarburns) do all = bit.bor(all, flags) end
    return all
end

local function review_lunar_burn(self)
    local flags = self.lunarburns and self:CalcLunarBurnFlags()
    if flags == self.lunarburnflags then return end
    self.lunarburnflags = flags
    if flags and flags ~= 0 then return self.inst:PushEvent("startlunarburn", flags) end
    self.inst:PushEvent("stoplunarburn")
end

function Health:RegisterLunarBurnSource(source, flags)
    local is_first = not self.lunarburns
    self.lunarburns = self.lunarburns or {}
    self._onremovelunarburn = self._onremovelunarburn or function(gone) self:UnregisterLunarBurnSource(gone) end
    if not is_first and self.lunarburns[source] == flags then return end
    if not self.lunarburns[source] and Kit.is_entity(source) then
        self.inst:ListenForEvent("onremove", self._onremovelunarburn, source)
    end
    self.lunarburns[source] = flags
    if not is_first then return review_lunar_burn(self) end
    self.lunarburnflags = flags
    if flags ~= 0 then self.inst:PushEvent("startlunarburn", flags) end
end

function Health:UnregisterLunarBurnSource(source)
    if not (self.lunarburns and self.lunarburns[source]) then return end
    if Kit.is_entity(source) then self.inst:RemoveEventCallback("onremove", self._onremovelunarburn, source) end
    self.lunarburns[source] = nil
    if not next(self.lunarburns) then self.lunarburns = nil end
    review_lunar_burn(self)
end

return Health
