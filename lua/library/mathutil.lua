local floor, abs, pi = math.floor, math.abs, math.pi

---@param mod? number half-cycles a second
---@param absolute? boolean
---@param inst? EntityScript whose age is the time, in place of the world's
---@return number
function GetSineVal(mod, absolute, inst)
    local wave = math.sin(pi * (inst and inst:GetTimeAlive() or GetTime()) * (mod or 1))
    return absolute and abs(wave) or wave
end

---@type fun(a: number, b: number, t: number): number
function Lerp(a, b, t)
    return a + (b - a) * t
end

---Maps `i` from the range a..b to the range x..y.
---@type fun(i: number, a: number, b: number, x: number, y: number): number
function Remap(i, a, b, x, y)
    return x + (i - a) / (b - a) * (y - x)
end

---@type fun(num: number, decimals?: integer): number
function RoundBiasedUp(num, decimals)
    local scale = 10 ^ (decimals or 0)
    return floor(num * scale + 0.5) / scale
end

---@type fun(num: number, decimals?: integer): number
function RoundBiasedDown(num, decimals)
    local scale = 10 ^ (decimals or 0)
    return math.ceil(num * scale - 0.5) / scale
end

---@type fun(num: number, multiple: number): number
function RoundToNearest(num, multiple)
    return floor(num / multiple + 0.5) * multiple
end

---@type fun(num: number, min: number, max: number): number
function Clamp(num, min, max)
    if num <= min then return min end
    return num >= max and max or num
end
math.clamp = Clamp

---@type fun(num: number): boolean
function IsNumberEven(num)
    return num % 2 == 0
end

---@type fun(p1: table, p2: table): number
function DistXYSq(p1, p2)
    return (p1.x - p2.x) ^ 2 + (p1.y - p2.y) ^ 2
end

---@type fun(p1: table, p2: table): number
function DistXZSq(p1, p2)
    return (p1.x - p2.x) ^ 2 + (p1.z - p2.z) ^ 2
end

---@type fun(start: number, stop: number, step?: number): number[]
function math.range(start, stop, step)
    local numbers = {}
    for n = start, stop, step or 1 do
        numbers[#numbers + 1] = n
    end
    return numbers
end

---@type fun(a: number, b: number): number
function math.diff(a, b)
    return abs(a - b)
end

local function wrap(angle, half_turn)
    if angle > half_turn then return angle - 2 * half_turn * math.ceil((angle - half_turn) / (2 * half_turn)) end
    if angle < -half_turn then return -wrap(-angle, half_turn) end
    return angle
end

---@type fun(degrees: number): number
function ReduceAngle(degrees)
    return wrap(degrees, 180)
end

---@type fun(radians: number): number
function ReduceAngleRad(radians)
    return wrap(radians, pi)
end

---@type fun(a: number, b: number): number
function DiffAngle(a, b)
    return abs(wrap(b - a, 180))
end

---@type fun(a: number, b: number): number
function DiffAngleRad(a, b)
    return abs(wrap(b - a, pi))
end

---The cells along a line; a diagonal step also takes in the two cells beside it.
---@type fun(x1: integer, z1: integer, x2: integer, z2: integer): { x: integer, z: integer }[]
function BresenhamLineXZtoXZ(x1, z1, x2, z2)
    local width, depth = abs(x2 - x1), abs(z2 - z1)
    assert(width % 1 == 0 and depth % 1 == 0, "the ends of a line must be whole cells apart, or the game hangs")
    local step_x, step_z = x1 < x2 and 1 or -1, z1 < z2 and 1 or -1
    local cells, x, z, drift = { { x = x1, z = z1 } }, x1, z1, width - depth
    for _ = 1, math.max(width, depth) do
        local along_x, along_z = 2 * drift > -depth, 2 * drift < width
        if along_x and along_z then
            cells[#cells + 1] = { x = x + step_x, z = z }
            cells[#cells + 1] = { x = x, z = z + step_z }
        end
        if along_x then x, drift = x + step_x, drift - depth end
        if along_z then z, drift = z + step_z, drift + width end
        cells[#cells + 1] = { x = x, z = z }
    end
    return cells
end

---@return { x: integer, z: integer }[]
function BresenhamLineXZtoXZExcludeCaps(x1, z1, x2, z2, excludestart, excludeend)
    local cells = BresenhamLineXZtoXZ(x1, z1, x2, z2)
    if excludeend then table.remove(cells) end
    if excludestart then table.remove(cells, 1) end
    return cells
end
