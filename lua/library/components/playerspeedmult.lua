local SourceModifierList = require("util/sourcemodifierlist")

local LISTS = {
    SpeedMult = "_mults", CappedSpeedMult = "_cappedmults",
    PredictedSpeedMult = "_predictedmults", CappedPredictedSpeedMult = "_cappedpredictedmults",
}

--- Multiplies a player's running speed. Capped multipliers never take the total past the cap.
---@class PlayerSpeedMult
local PlayerSpeedMult = Class(function(self, inst)
    self.inst, self.ismastersim = inst, TheWorld.ismastersim
    for _, field in pairs(LISTS) do self[field] = SourceModifierList(inst) end
end)

local function total_of(self)
    local free = self._mults:Get() * self._predictedmults:Get()
    local total = free * self._cappedmults:Get() * self._cappedpredictedmults:Get()
    return self.multcap ~= nil and math.min(total, math.max(free, self.multcap)) or total
end

function PlayerSpeedMult:TryRecacheBaseSpeed_Internal()
    if total_of(self) == 1 then
        self.inst.player_classified.psm_basespeed:set(self.inst.components.locomotor.runspeed)
    end
end

function PlayerSpeedMult:ApplyRunSpeed_Internal()
    self.inst.components.locomotor.runspeed = self.inst.player_classified.psm_basespeed:value() * total_of(self)
end

local function apply_change(self, change)
    local has_legs = self.inst.components.locomotor ~= nil
    if has_legs then self:TryRecacheBaseSpeed_Internal() end
    change()
    if has_legs then self:ApplyRunSpeed_Internal() end
end

for name, field in pairs(LISTS) do
    PlayerSpeedMult["Set" .. name] = function(self, source, m)
        apply_change(self, function() self[field]:SetModifier(source, m) end)
    end
    PlayerSpeedMult["Remove" .. name] = function(self, source)
        apply_change(self, function() self[field]:RemoveModifier(source) end)
    end
end

function PlayerSpeedMult:SetSpeedMultCap(cap)
    apply_change(self, function() self.multcap = cap end)
end

function PlayerSpeedMult:GetDebugString() return ("%.2f times as fast"):format(total_of(self)) end

return PlayerSpeedMult
