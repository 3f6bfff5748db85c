local REMARKS = {
    attackedbygrue = "ANNOUNCE_CHARLIE_ATTACK", burnt = "ANNOUNCE_BURNT",
    heargrue = "ANNOUNCE_CHARLIE", insufficientfertilizer = "ANNOUNCE_INSUFFICIENTFERTILIZER",
    inventoryfull = "ANNOUNCE_INV_FULL", lightningdamageavoided = "ANNOUNCE_LIGHTNING_DAMAGE_AVOIDED",
    resistedgrue = "ANNOUNCE_CHARLIE_MISSED", snared = "ANNOUNCE_SNARED", startfreezing = "ANNOUNCE_COLD",
    startoverheating = "ANNOUNCE_HOT", thorns = "ANNOUNCE_THORNS", tooltooweak = "ANNOUNCE_TOOL_TOOWEAK",
    weapontooweak = "ANNOUNCE_WEAPON_TOOWEAK", wormholespit = "ANNOUNCE_WORMHOLE", repelled = "ANNOUNCE_REPELLED",
}

local function say(inst, ...)
    if inst.components.talker ~= nil then inst.components.talker:Say(GetString(inst, ...)) end
end

local function on_hunger_delta(inst, data)
    if data.oldpercent > TUNING.HUNGRY_THRESH and data.newpercent <= TUNING.HUNGRY_THRESH then
        say(inst, "ANNOUNCE_HUNGRY")
    end
end

local function on_eat(inst, data)
    local edible, perishable = data.food.components.edible, data.food.components.perishable
    if edible ~= nil and edible:GetHealth(inst) < 0 then
        say(inst, "ANNOUNCE_EAT", "PAINFUL")
    elseif perishable ~= nil and not perishable:IsFresh() then
        say(inst, "ANNOUNCE_EAT", perishable:IsStale() and "STALE" or "SPOILED")
    end
end

--- Makes a player remark on what happens to them.
---@class Wisecracker
local Wisecracker = Class(function(self, inst)
    self.inst, self.inlight, self.time_in_lightstate, self._changed_for = inst, true, 0, 0
    for event, line in pairs(REMARKS) do inst:ListenForEvent(event, function() say(inst, line) end) end
    inst:ListenForEvent("hungerdelta", on_hunger_delta)
    inst:ListenForEvent("oneat", on_eat)
    inst:StartUpdatingComponent(self)
end)

function Wisecracker:OnUpdate(dt)
    local inlight = self.inst:IsInLight() or CanEntitySeeInDark(self.inst)
    self._changed_for = inlight ~= self.inlight and self._changed_for + dt or 0
    if self._changed_for < 0.5 then return end
    self.inlight = inlight
    if not self.inst:HasTag("playerghost") then
        say(self.inst, inlight and "ANNOUNCE_ENTER_LIGHT" or "ANNOUNCE_ENTER_DARK")
    end
end

return Wisecracker
