local Kit = require("util/componentkit")
local Stacks = require("components/shared/stacks")

local GOOD_ENOUGH = 0.95

-- What can be repaired, in order: how whole it is, how much a repairer gives, and how that is applied.
local ASPECTS = {
    {
        component = "health",
        wholeness = function(health) return health:GetPercent() end,
        amount = function(repairer) return math.max(repairer.healthrepairvalue, repairer.healthrepairpercent) end,
        apply = function(health, _, repairer)
            health:DoDelta(repairer.healthrepairvalue)
            health:DoDelta(repairer.healthrepairpercent * health.maxhealth)
        end,
    },
    {
        component = "workable",
        wholeness = function(workable) return workable.workable and workable.workleft / workable.maxwork or 1 end,
        amount = function(repairer) return repairer.workrepairvalue end,
        apply = function(workable, amount) workable:SetWorkLeft(workable.workleft + amount) end,
    },
    {
        component = "perishable",
        wholeness = function(perishable) return perishable:GetPercent() end,
        amount = function(repairer) return repairer.perishrepairpercent end,
        apply = function(perishable, amount) perishable:SetPercent(perishable:GetPercent() + amount) end,
    },
    {
        component = "finiteuses",
        wholeness = function(uses) return uses:GetPercent() end,
        amount = function(repairer) return repairer.finiteusesrepairvalue end,
        apply = function(uses, amount) uses:Repair(amount) end,
    },
}

---@class Repairable
---@field repairmaterial string?
local Repairable = Class(function(self, inst)
    self.inst = inst
    local health, work = inst.components.health, inst.components.workable
    if health then self.healthrepairable = health.currenthealth < health.maxhealth end
    if work then self.workrepairable = work.maxwork ~= nil and work.workleft < work.maxwork and work.workable end
end, nil, {
    repairmaterial = Kit.named_tag("repairable_%s"),
    healthrepairable = Kit.tagged("healthrepairable"),
    workrepairable = Kit.tagged("workrepairable"),
    finiteusesrepairable = Kit.tagged("finiteusesrepairable"),
})

Kit.setters(Repairable, {
    SetHealthRepairable = "healthrepairable", SetWorkRepairable = "workrepairable",
    SetFiniteUsesRepairable = "finiteusesrepairable",
})

function Repairable:OnRemoveFromEntity()
    self.repairmaterial, self.healthrepairable, self.workrepairable, self.finiteusesrepairable = nil, nil, nil, nil
end

---@return boolean
function Repairable:NeedsRepairs()
    for _, aspect in ipairs(ASPECTS) do
        local part = self.inst.components[aspect.component]
        if part then return aspect.wholeness(part) < GOOD_ENOUGH and aspect.wholeness(part) >= 0 end
    end
    return false
end

---@return boolean repaired, string? reason
function Repairable:Repair(doer, repair_item)
    local inst, repairer = self.inst, repair_item.components.repairer
    if self.testvalidrepairfn and not self.testvalidrepairfn(inst, repair_item) then return false end
    if repairer == nil or repairer.repairmaterial ~= self.repairmaterial then return false end
    if self.checkmaterialfn then
        local suitable, reason = self.checkmaterialfn(inst, repair_item)
        if not suitable then return false, reason end
    end

    local repaired = self.justrunonrepaired
    for _, aspect in ipairs(ASPECTS) do
        local part = inst.components[aspect.component]
        local amount = part and aspect.amount(repairer) or 0
        if amount > 0 then
            local wholeness = aspect.wholeness(part)
            if wholeness >= 1 or wholeness < 0 then return false end
            aspect.apply(part, amount, repairer)
            repaired = true
            break
        end
    end
    if not repaired then return false end
    Stacks.split(repair_item):Remove()
    Kit.call(self.onrepaired, inst, doer, repair_item)
    return true
end

return Repairable
