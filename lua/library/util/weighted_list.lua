---Choices with weights, kept as weight, choice, weight, choice...
---@class WeightedList
local WeightedList = {}
WeightedList.__index = WeightedList

---@return number
function WeightedList:getTotalWeight() return self._totalWeight end
---@return integer
function WeightedList:getCount() return #self / 2 end

---@param choice any
---@param weight number
function WeightedList:addChoice(choice, weight)
    assert(weight > 0, "a weight must be above 0")
    self[#self + 1], self[#self + 2] = weight, choice
    self._totalWeight = self._totalWeight + weight
end

---@param other WeightedList
function WeightedList:addList(other)
    for i = 1, #other, 2 do
        self:addChoice(other[i + 1], other[i])
    end
end

local function position_at(self, threshold)
    for i = 1, #self, 2 do
        threshold = threshold - self[i]
        if threshold <= 0 then return i end
    end
end

local function take(self, position)
    if not position then return nil end
    local weight = table.remove(self, position)
    self._totalWeight = self._totalWeight - weight
    return table.remove(self, position), weight
end

---@param threshold number from 0 to the total weight
---@return any
function WeightedList:getChoice(threshold)
    local position = position_at(self, threshold)
    return position and self[position + 1]
end

---@param threshold number
---@return any choice, number? weight
function WeightedList:removeChoice(threshold)
    return take(self, position_at(self, threshold))
end

---@return any choice, number? weight
function WeightedList:removeHighest()
    local highest
    for i = 1, #self, 2 do
        if not highest or self[i] > self[highest] then highest = i end
    end
    return take(self, highest)
end

---@param weights? table<any, number>
---@return WeightedList
return function(weights)
    local list = setmetatable({ _totalWeight = 0 }, WeightedList)
    for choice, weight in pairs(weights or {}) do
        list:addChoice(choice, weight)
    end
    return list
end
