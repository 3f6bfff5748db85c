---@type fun(choices: table): any, any
function GetRandomItemWithIndex(choices)
    local keys = table.getkeys(choices)
    local key = keys[math.random(#keys)]
    return key, choices[key]
end

---@type fun(choices: table?): any
function GetRandomItem(choices)
    if GetTableSize(choices) == 0 then return end
    return (select(2, GetRandomItemWithIndex(choices)))
end

---@type fun(choices: table): any
function GetRandomKey(choices)
    return (GetRandomItemWithIndex(choices))
end

---Takes `count` items out of `choices`.
---@type fun(count: integer, choices: any[]): any[]
function PickSome(count, choices)
    local picked = {}
    for i = 1, count do
        picked[i] = table.remove(choices, math.random(#choices))
    end
    return picked
end

---@type fun(count: integer, choices: any[]): any[]
function PickSomeWithDups(count, choices)
    local picked = {}
    for i = 1, count do
        picked[i] = choices[math.random(#choices)]
    end
    return picked
end

---@type fun(base: number, variance: number): number
function GetRandomWithVariance(base, variance)
    return base + (math.random() * 2 - 1) * variance
end

---@type fun(min: number, max: number): number
function GetRandomMinMax(min, max)
    return min + math.random() * (max - min)
end

---@type fun(weights: table<any, number>): any
function weighted_random_choice(weights)
    local total = 0
    for _, weight in pairs(weights) do
        total = total + weight
    end
    local remaining, chosen = math.random() * total, nil
    for choice, weight in pairs(weights) do
        chosen, remaining = choice, remaining - weight
        if remaining <= 0 then break end
    end
    return chosen
end

---@type fun(weights: table<any, number>, count: integer): any[]
function weighted_random_choices(weights, count)
    local picked = {}
    for i = 1, count do
        picked[i] = weighted_random_choice(weights)
    end
    return picked
end

---Shuffles in place.
---@type fun(list: any[]): any[]
function shuffleArray(list)
    for last = #list, 2, -1 do
        local other = math.random(last)
        list[last], list[other] = list[other], list[last]
    end
    return list
end

---@type fun(t: table): any[]
function shuffledKeys(t)
    return shuffleArray(table.getkeys(t))
end

---A generator with a seed of its own: x -> x * 5^17 mod 2^40, worked in halves of 20 bits so that doubles hold it.
---@class PRNG_Uniform
PRNG_Uniform = Class(function(self, seed)
    self:SetSeed(seed or 0)
end)

local HALF = 2 ^ 20
local MULTIPLIER_HIGH, MULTIPLIER_LOW = math.floor(5 ^ 17 / HALF), 5 ^ 17 % HALF

---@param seed integer
function PRNG_Uniform:SetSeed(seed)
    self.X1, self.X2 = seed, 1
end

---@return number value in [0, 1), or a whole number when given bounds
function PRNG_Uniform:Rand(min, max)
    if min then return self:RandInt(min, max) end
    local low = self.X2 * MULTIPLIER_LOW
    self.X1 = (self.X1 * MULTIPLIER_LOW + self.X2 * MULTIPLIER_HIGH + math.floor(low / HALF)) % HALF
    self.X2 = low % HALF
    return (self.X1 * HALF + self.X2) / HALF ^ 2
end

---@param min integer the upper bound, from 1, when it is alone
---@param max? integer
---@return integer
function PRNG_Uniform:RandInt(min, max)
    if not max then min, max = 1, min end
    return math.min(max, min + math.floor(self:Rand() * (max - min + 1)))
end
