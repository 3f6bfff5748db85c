-- Gives the same numbers on every VM, so generated cases can be recorded on one and replayed on another.
local Dice = {}
Dice.__index = Dice

function Dice.new(seed)
    local dice = setmetatable({ state = seed * 7919 % 2147483646 + 1 }, Dice)
    dice:unit()
    dice:unit()
    return dice
end

function Dice:unit()
    self.state = self.state * 48271 % 2147483647
    return self.state / 2147483647
end

function Dice:int(low, high)
    return low + math.floor(self:unit() * (high - low + 1))
end

function Dice:chance(probability)
    return self:unit() < probability
end

function Dice:pick(...)
    return (select(self:int(1, select("#", ...)), ...))
end

-- Runs fn with math.random drawing from these dice.
function Dice:rig(fn, ...)
    local original = math.random
    rawset(math, "random", function(a, b)
        if a == nil then return self:unit() end
        return b and self:int(a, b) or self:int(1, a)
    end)
    fn(...)
    rawset(math, "random", original)
end

return Dice
