--- Named numbers that are saved with an entity. Zero is the same as unset.
---@class Counter
local Counter = Class(function(self, inst)
    self.inst, self.counters, self.donotsave = inst, {}, {}
end)

function Counter:GetCount(name) return self.counters[name] or 0 end
function Counter:Set(name, value) self.counters[name] = value ~= 0 and value or nil end
function Counter:Clear(name) self.counters[name] = nil end
function Counter:DoDelta(name, delta) self:Set(name, self:GetCount(name) + delta) end
function Counter:Increment(name, magnitude) self:DoDelta(name, magnitude or 1) end
function Counter:Decrement(name, magnitude) self:DoDelta(name, -(magnitude or 1)) end
function Counter:DoNotSave(name) self.donotsave[name] = true end
function Counter:GetDebugString() return GetTableSize(self.counters) .. " counters" end

function Counter:IncrementToZero(name, magnitude)
    if self:GetCount(name) < 0 then self:Set(name, math.min(0, self:GetCount(name) + (magnitude or 1))) end
end

function Counter:DecrementToZero(name, magnitude)
    if self:GetCount(name) > 0 then self:Set(name, math.max(0, self:GetCount(name) - (magnitude or 1))) end
end

function Counter:OnSave()
    local saved = {}
    for name, value in pairs(self.counters) do saved[name] = not self.donotsave[name] and value or nil end
    return next(self.counters) ~= nil and { counters = saved } or nil
end

function Counter:OnLoad(data)
    self.counters = data and data.counters or self.counters
end

return Counter
