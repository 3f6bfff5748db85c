--- Remembers what was eaten lately, so that the same dish does less good each time.
---@class FoodMemory
local FoodMemory = Class(function(self, inst)
    self.inst, self.duration, self.foods = inst, TUNING.TOTAL_DAY_TIME, {}
end)

local function remember(self, food, count, seconds)
    if self.foods[food] ~= nil then self.foods[food].task:Cancel() end
    self.foods[food] = { count = count, task = self.inst:DoTaskInTime(seconds, function() self.foods[food] = nil end) }
end

function FoodMemory:SetDuration(duration) self.duration = duration end
function FoodMemory:SetMultipliers(mults) self.mults = mults end
function FoodMemory:GetBaseFood(prefab) return prefab:match("^(.+)_spice_%w+$") or prefab end
function FoodMemory:GetMemoryCount(prefab) return (self.foods[self:GetBaseFood(prefab)] or {}).count or 0 end

function FoodMemory:RememberFood(prefab)
    remember(self, self:GetBaseFood(prefab), self:GetMemoryCount(prefab) + 1, self.duration)
end

function FoodMemory:GetFoodMultiplier(prefab)
    return self.mults and self.mults[math.min(#self.mults, self:GetMemoryCount(prefab))] or 1
end

function FoodMemory:OnRemoveFromEntity()
    for _, memory in pairs(self.foods) do memory.task:Cancel() end
end

function FoodMemory:OnSave()
    local foods = {}
    for food, memory in pairs(self.foods) do
        foods[food] = { count = memory.count, t = GetTaskRemaining(memory.task) }
    end
    return next(foods) ~= nil and { foods = foods } or nil
end

function FoodMemory:OnLoad(data)
    for food, memory in pairs(data.foods or {}) do remember(self, food, memory.count, memory.t or self.duration) end
end

return FoodMemory
