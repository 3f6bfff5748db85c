local SourceModifierList = require("util/sourcemodifierlist")

local function strike(inst)
    local health = inst.components.health
    if health == nil or health:IsDead() or health:IsInvincible() then return end
    if inst.components.inventory:IsInsulated() then return inst:PushEvent("lightningdamageavoided") end
    local wetness = inst.components.moisture and inst.components.moisture:GetMoisturePercent() or 0
    health:DoDelta(-TUNING.LIGHTNING_DAMAGE * (1 + TUNING.ELECTRIC_WET_DAMAGE_MULT * wetness), false, "lightning")
    inst:PushEvent("electrocute")
end

--- How likely lightning is to pick a player, and what it does then.
---@class PlayerLightningTarget
local PlayerLightningTarget = Class(function(self, inst)
    self.inst, self.onstrikefn = inst, strike
    self.hitchance = TUNING.PLAYER_LIGHTNING_TARGET_CHANCE
    self.hitchancemodifiers = SourceModifierList(inst)
end)

function PlayerLightningTarget:SetHitChance(chance) self.hitchance = chance end
function PlayerLightningTarget:GetHitChance() return self.hitchance * self.hitchancemodifiers:Get() end
function PlayerLightningTarget:SetOnStrikeFn(fn) self.onstrikefn = fn end

function PlayerLightningTarget:DoStrike()
    if self.onstrikefn ~= nil then self.onstrikefn(self.inst) end
    self.inst:PushEvent("playerlightningtargeted")
end

return PlayerLightningTarget
