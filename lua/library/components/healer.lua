local Kit = require("util/componentkit")
local Stacks = require("components/shared/stacks")

---@class Healer
local Healer = Class(function(self, inst)
    self.inst = inst
    self.health = TUNING.HEALING_SMALL
end)

Kit.setters(Healer, { SetHealthAmount = "health", SetOnHealFn = "onhealfn", SetCanHealFn = "canhealfn" })

---@return boolean healed, string? reason
function Healer:Heal(target, doer)
    local inst, health = self.inst, target.components.health
    if health == nil then return false end
    if self.canhealfn then
        local allowed, reason = self.canhealfn(inst, target, doer)
        if not allowed then return false, reason end
    end
    local efficiency = doer.components.efficientuser
    local amount = self.health * (efficiency and efficiency:GetMultiplier(ACTIONS.HEAL) or 1)
    if health.canheal then health:DoDelta(amount, false, inst.prefab) end
    Kit.call(self.onhealfn, inst, target, doer)
    Stacks.split(inst):Remove()
    return true
end

return Healer
