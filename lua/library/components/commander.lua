local Kit = require("util/componentkit")

---@class Commander
local Commander = Class(function(self, inst)
    Kit.assign(self, { inst = inst, soldiers = {}, numsoldiers = 0, trackingdist = 0, trackingperiod = 3 })
    self._onremove = function(soldier) self:RemoveSoldier(soldier) end
end)

function Commander:IsSoldier(ent) return self.soldiers[ent] ~= nil end
function Commander:GetNumSoldiers(prefab) return prefab and #self:GetAllSoldiers(prefab) or self.numsoldiers end

function Commander:CollectSoldiers(tbl, prefab)
    for _, soldier in ipairs(Kit.members(self.soldiers)) do
        if not prefab or soldier.prefab == prefab then table.insert(tbl, soldier) end
    end
end

function Commander:GetAllSoldiers(prefab)
    local soldiers = {}
    self:CollectSoldiers(soldiers, prefab)
    return soldiers
end

---Calls `fn` once for each soldier, with the commander as its first argument, as the game does.
function Commander:ForEachSoldier(fn, ...)
    for _ = 1, self.numsoldiers do fn(self.inst, ...) end
end

local function order(self, ...)
    for _, soldier in ipairs(self:GetAllSoldiers()) do Kit.tell(soldier, ...) end
end

function Commander:ShareTargetToAllSoldiers(target) order(self, "combat", "SuggestTarget", target) end
function Commander:DropAllSoldierTargets() order(self, "combat", "SetTarget", nil) end

function Commander:PushEventToAllSoldiers(ev, data)
    for _, soldier in ipairs(self:GetAllSoldiers()) do soldier:PushEvent(ev, data) end
end

function Commander:IsAnySoldierNotAlert()
    for soldier in pairs(self.soldiers) do
        if Kit.tell(soldier, "sleeper", "IsAsleep") or Kit.tell(soldier, "freezable", "IsFrozen") then return true end
    end
end

function Commander:AlertAllSoldiers()
    order(self, "freezable", "Unfreeze")
    order(self, "sleeper", "WakeUp")
end

local function enlist(self, soldier, joins)
    local inst = self.inst
    self.soldiers[soldier], self.numsoldiers = joins or nil, self.numsoldiers + (joins and 1 or -1)
    for _, event in ipairs({ "onremove", "death" }) do
        inst[joins and "ListenForEvent" or "RemoveEventCallback"](inst, event, self._onremove, soldier)
    end
    if self.numsoldiers > 0 then self:StartTrackingDistance() else self:StopTrackingDistance() end
    inst:PushEvent("soldierschanged")
    soldier:PushEvent(joins and "gotcommander" or "lostcommander", { commander = inst })
end

function Commander:AddSoldier(ent)
    if not self.soldiers[ent] and not Kit.is_dead(ent) then enlist(self, ent, true) end
end

function Commander:RemoveSoldier(ent)
    if self.soldiers[ent] then enlist(self, ent, false) end
end

local function dismiss_stragglers(inst, self)
    for _, soldier in ipairs(self:GetAllSoldiers()) do
        if soldier:IsAsleep() and not soldier:IsNear(inst, self.trackingdist) then self:RemoveSoldier(soldier) end
    end
end

function Commander:StartTrackingDistance()
    if self._task or self.trackingdist <= 0 or self.numsoldiers == 0 or self.inst:IsAsleep() then return end
    self._task = self.inst:DoPeriodicTask(self.trackingperiod, dismiss_stragglers, nil, self)
end

function Commander:StopTrackingDistance() Kit.cancel(self, "_task") end

function Commander:SetTrackingDistance(dist)
    self.trackingdist = dist
    if dist > 0 then self:StartTrackingDistance() else self:StopTrackingDistance() end
end

Commander.OnEntityWake, Commander.OnEntitySleep = Commander.StartTrackingDistance, Commander.StopTrackingDistance

function Commander:OnRemoveFromEntity()
    for _, soldier in ipairs(self:GetAllSoldiers()) do self:RemoveSoldier(soldier) end
end

function Commander:GetDebugString() return "Soldiers: " .. self.numsoldiers end

return Commander
