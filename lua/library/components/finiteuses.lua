local Kit = require("util/componentkit")

-- As in the game, this fails in the constructor if the entity is repairable already: one figure is still nil.
local function report_wear(self)
    local parts = self.inst.components
    if parts.repairable then
        parts.repairable:SetFiniteUsesRepairable(self.current < self.total)
    elseif parts.forgerepairable then
        parts.forgerepairable:SetRepairable(self.current < self.total)
    end
end

---Durability that is counted in uses.
---@class FiniteUses
---@field consumption table<Action, number> what each action costs
---@field modifyuseconsumption? fun(cost, action, doer, target, item): number?
local FiniteUses = Class(function(self, inst)
    self.inst = inst
    Kit.assign(self, { total = 100, current = 100, consumption = {}, ignorecombatdurabilityloss = false })
end, nil, { current = report_wear, total = report_wear })

Kit.setters(FiniteUses, {
    SetMaxUses = "total", SetOnFinished = "onfinished", SetDoesNotStartFull = "doesnotstartfull",
    SetIgnoreCombatDurabilityLoss = "ignorecombatdurabilityloss", SetModifyUseConsumption = "modifyuseconsumption",
})
Kit.getters(FiniteUses, { GetUses = "current", IgnoresCombatDurabilityLoss = "ignorecombatdurabilityloss" })
FiniteUses.OnRemoveFromEntity = Kit.untag("usesdepleted")

---@param uses number may exceed the total
function FiniteUses:SetUses(uses)
    local was_spent = self.current <= 0
    self.current = uses
    self.inst:PushEvent("percentusedchange", { percent = self:GetPercent() })
    local spent = self.current <= 0
    if spent then self.current = 0 end
    if spent == was_spent then return end
    Kit.set_tag(self.inst, "usesdepleted", spent)
    if spent then Kit.call(self.onfinished, self.inst) end
end

---@return number
function FiniteUses:GetPercent() return self.current / self.total end
---@param share number
function FiniteUses:SetPercent(share) self:SetUses(self.total * share) end
---@param uses? number 1 by default
function FiniteUses:Use(uses) self:SetUses(self.current - (uses or 1)) end
---@param uses number
function FiniteUses:Repair(uses) self:SetUses(math.min(self.current + uses, self.total)) end

---@param action Action
---@param cost? number
function FiniteUses:SetConsumption(action, cost)
    self.consumption[action] = cost
    if action == ACTIONS.MINE then self.consumption[ACTIONS.REMOVELUNARBUILDUP] = cost end
end

function FiniteUses:OnUsedAsItem(action, doer, target)
    local cost, modify = self.consumption[action], self.modifyuseconsumption
    if not cost then return end
    cost = cost * (doer and doer:IsValid() and Kit.tell(doer, "efficientuser", "GetMultiplier", action) or 1)
    if modify then cost = modify(cost, action, doer, target, self.inst) end
    self:Use(cost)
end

function FiniteUses:OnSave()
    if self.doesnotstartfull or self.current ~= self.total then return { uses = self.current } end
end

function FiniteUses:OnLoad(data)
    if data.uses then self:SetUses(data.uses) end
end

function FiniteUses:GetDebugString() return ("%g of %g uses left"):format(self.current, self.total) end

return FiniteUses
