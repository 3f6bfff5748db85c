local Kit = require("util/componentkit")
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

Kit.setters(PlayerLightningTarget, { SetOnStrikeFn = "onstrikefn", SetHitChance = "hitchance" })

---@return number chance with its modifiers applied
function PlayerLightningTarget:GetHitChance()
    return self.hitchance * self.hitchancemodifiers:Get()
end

function PlayerLightningTarget:DoStrike()
    Kit.call(self.onstrikefn, self.inst)
    self.inst:PushEvent("playerlightningtargeted")
end

return PlayerLightningTarget
