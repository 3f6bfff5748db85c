local Kit = require("util/componentkit")

---Spreads a boss's attention over several targets, whose weights add up to one.
---@class GroupTargeter
local GroupTargeter = Class(function(self, inst)
    Kit.assign(self, {
        inst = inst, targets = {}, num_targets = 0, total_weight = 1, weight_change = 0.1,
        min_chance = 0, max_chance = 0.7, chance_delta = 0.1, current_chance = 0,
    })
    self._ontargetremoved = function(target) self:RemoveTarget(target) end
end)

Kit.getters(GroupTargeter, { GetTargets = "targets" })

function GroupTargeter:IsTargeting(target) return self.targets[target] ~= nil end
function GroupTargeter:StartTracking(target) self.inst:ListenForEvent("onremove", self._ontargetremoved, target) end
function GroupTargeter:StopTracking(target) self.inst:RemoveEventCallback("onremove", self._ontargetremoved, target) end

local function share_out(self, amount, except)
    local others = self.num_targets - (except and 1 or 0)
    for target, weight in pairs(self.targets) do
        if target ~= except then self.targets[target] = weight + amount / others end
    end
end

function GroupTargeter:AddTarget(target)
    if self.targets[target] then return end
    self.num_targets = self.num_targets + 1
    for other, weight in pairs(self.targets) do self.targets[other] = weight * (1 - 1 / self.num_targets) end
    self.targets[target] = self.num_targets == 1 and 1 or self.total_weight / self.num_targets
    self:StartTracking(target)
end

function GroupTargeter:RemoveTarget(target)
    local weight = self.targets[target]
    if not weight then return end
    self.targets[target], self.num_targets = nil, self.num_targets - 1
    share_out(self, weight)
    self:StopTracking(target)
end

function GroupTargeter:OnPickTarget(target)
    if self.num_targets <= 1 then return end
    self.targets[target] = self.targets[target] - self.weight_change
    share_out(self, self.weight_change, target)
end

---Prints the sum, as the game does.
function GroupTargeter:GetTotalWeight()
    local total = 0
    for _, weight in pairs(self.targets) do total = total + weight end
    print(total)
end

function GroupTargeter:SelectTarget()
    local roll = math.random()
    for _, target in ipairs(Kit.members(self.targets)) do
        roll = roll - self.targets[target]
        if roll <= 0 then
            self:OnPickTarget(target)
            return target
        end
    end
end

---Grows likelier to give a target with each call that gives none.
function GroupTargeter:TryGetNewTarget()
    if math.random() < self.current_chance then
        self.current_chance = self.min_chance
        return self:SelectTarget()
    end
    self.current_chance = math.clamp(self.current_chance + self.chance_delta, self.min_chance, self.max_chance)
end

function GroupTargeter:OnRemoveFromEntity()
    for target in pairs(self.targets) do self:StopTracking(target) end
end

return GroupTargeter
