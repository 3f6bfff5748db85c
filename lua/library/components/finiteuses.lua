local Kit = require("util/componentkit")

local function update_repairable(self)
    local repairable = self.inst.components.repairable
    if repairable and self.current and self.total then repairable:SetFiniteUsesRepairable(self.current < self.total) end
end

---@class FiniteUses
---@field consumption table<table, number> uses that each action costs
local FiniteUses = Class(function(self, inst)
    self.inst = inst
    self.total, self.current = 100, 100
    self.consumption = {}
    self.ignorecombatdurabilityloss = false
end, nil, { current = update_repairable, total = update_repairable })

Kit.setters(FiniteUses, {
    SetMaxUses = "total", SetOnFinished = "onfinished", SetDoesNotStartFull = "doesnotstartfull",
    SetIgnoreCombatDurabilityLoss = "ignorecombatdurabilityloss", SetModifyUseConsumption = "modifyuseconsumption",
})
Kit.getters(FiniteUses, { GetUses = "current", IgnoresCombatDurabilityLoss = "ignorecombatdurabilityloss" })
FiniteUses.OnRemoveFromEntity = Kit.untag("usesdepleted")

function FiniteUses:SetConsumption(action, uses)
    self.consumption[action] = uses
    if action == ACTIONS.MINE then self.consumption[ACTIONS.REMOVELUNARBUILDUP] = uses end
end

---@param val number
function FiniteUses:SetUses(val)
    local had_uses = self.current > 0
    self.current = val
    self.inst:PushEvent("percentusedchange", { percent = self:GetPercent() })
    if self.current > 0 then
        if not had_uses then self.inst:RemoveTag("usesdepleted") end
        return
    end
    self.current = 0
    if had_uses then
        self.inst:AddTag("usesdepleted")
        Kit.call(self.onfinished, self.inst)
    end
end

function FiniteUses:Use(num) self:SetUses(self.current - (num or 1)) end
function FiniteUses:GetPercent() return self.current / self.total end
function FiniteUses:SetPercent(amount) self:SetUses(self.total * amount) end
function FiniteUses:Repair(repairvalue) self:SetUses(math.min(self.total, self.current + repairvalue)) end

function FiniteUses:OnUsedAsItem(action, doer, target)
    local uses = self.consumption[action]
    if uses == nil then return end
    local efficiency = doer and doer:IsValid() and doer.components.efficientuser
    if efficiency then uses = uses * (efficiency:GetMultiplier(action) or 1) end
    if self.modifyuseconsumption then uses = self.modifyuseconsumption(uses, action, doer, target, self.inst) end
    self:Use(uses)
end

function FiniteUses:OnSave()
    if self.current ~= self.total or self.doesnotstartfull then return { uses = self.current } end
end

function FiniteUses:OnLoad(data)
    if data.uses then self:SetUses(data.uses) end
end

function FiniteUses:GetDebugString() return ("%.2f/%d"):format(self.current, self.total) end

return FiniteUses
