-- Every function takes the elapsed time, the starting value, the change in value and the duration.

---@alias Easing fun(t: number, b: number, c: number, d: number, ...: number): number
---@type table<string, Easing>
local Easing = {}

local sin, pi = math.sin, math.pi

function Easing.linear(t, b, c, d)
    return c * t / d + b
end

local function power(exponent)
    return function(p) return p ^ exponent end
end

local function bounce(p)
    local fall = (1 - p) * 2.75
    local centre, rest = 2.625, 0.984375
    if fall < 1 then
        centre, rest = 0, 0
    elseif fall < 2 then
        centre, rest = 1.5, 0.75
    elseif fall < 2.5 then
        centre, rest = 2.25, 0.9375
    end
    return 1 - ((fall - centre) ^ 2 + rest)
end

local function elastic(p, change, duration, amplitude, period, lead)
    if p == 0 or p == 1 then return p end
    period = period and period / duration or 0.3
    local gain = amplitude and amplitude >= math.abs(change) and amplitude / change or 1
    local phase = period / (2 * pi) * math.asin(1 / gain)
    return -gain * 2 ^ (10 * (p - 1)) * sin((p - 1 - phase * (lead or 1)) * 2 * pi / period)
end

-- Not quite the mirror image: with an amplitude of its own, the wave is shifted the other way.
local function elastic_out(p, change, duration, amplitude, period)
    if p == 0 or p == 1 then return p end
    return 1 + elastic(1 - p, change, duration, amplitude, period, -1)
end

local function back(p, _, _, overshoot)
    overshoot = overshoot or 1.70158
    return p * p * ((overshoot + 1) * p - overshoot)
end

-- Each curve rises from 0 to 1 and starts slowly. `both` is its form when it eases in and out.
local CURVES = {
    Quad = { power(2) },
    Cubic = { power(3) },
    Quart = { power(4) },
    Quint = { power(5) },
    Sine = { function(p) return 1 - math.cos(p * pi / 2) end },
    Circ = { function(p) return 1 - math.sqrt(1 - p * p) end },
    Expo = { function(p) return p == 0 and 0 or 2 ^ (10 * (p - 1)) - 0.001 end },
    Bounce = { bounce },
    Back = { back, both = function(p, c, d, overshoot) return back(p, c, d, (overshoot or 1.70158) * 1.525) end },
    Elastic = { elastic, both = function(p, c, d, a, period) return elastic(p, c, d, a, period or d * 0.45) end },
}

-- These answer their start at once, before anything is divided by the duration.
local PROMPT = { Elastic = true, Expo = true }

for name, curves in pairs(CURVES) do
    local curve, both = curves[1], curves.both or curves[1]
    local out = name == "Elastic" and elastic_out or function(p, ...) return 1 - curve(1 - p, ...) end
    local function part(t, d) return t == 0 and PROMPT[name] and 0 or t / d end
    Easing["in" .. name] = function(t, b, c, d, ...) return b + c * curve(part(t, d), c, d, ...) end
    Easing["out" .. name] = function(t, b, c, d, ...) return b + c * out(part(t, d), c, d, ...) end
    Easing["inOut" .. name] = function(t, b, c, d, ...)
        local p = 2 * part(t, d)
        local early = p < 1
        if name == "Bounce" then early = t < d / 2 end
        return b + c / 2 * (early and both(p, c, d, ...) or 2 - both(2 - p, c, d, ...))
    end
    Easing["outIn" .. name] = function(t, b, c, d, ...)
        if t < d / 2 then return Easing["out" .. name](2 * t, b, c / 2, d, ...) end
        return Easing["in" .. name](2 * t - d, b + c / 2, c / 2, d, ...)
    end
end

-- The game's exponential curves are stretched to make up for never reaching their end.
function Easing.outExpo(t, b, c, d)
    return b + c * (t == d and 1 or 1.001 * (1 - 2 ^ (-10 * t / d)))
end

function Easing.inOutExpo(t, b, c, d)
    if t == 0 or t / d < 0.5 then return Easing.inExpo(2 * t, b, c / 2, d) end
    return b + c * (t == d and 1 or 1.0005 * (1 - 2 ^ (9 - 20 * t / d)))
end

-- The game's sets the global `s` on the way, which is an error unless a mod has declared it.
local in_out_elastic = Easing.inOutElastic
function Easing.inOutElastic(t, b, c, d, ...)
    if t ~= 0 and t ~= d then _G.s = 0 end
    return in_out_elastic(t, b, c, d, ...)
end

return Easing
