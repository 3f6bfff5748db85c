math.inf = math.huge

---@type fun(x: number): boolean
function isnan(x) return x ~= x end
---@type fun(x: number): boolean
function isinf(x) return x == math.huge or x == -math.huge end
---@type fun(x: number): boolean
function isbadnumber(x) return isnan(x) or isinf(x) end

---@type fun(x: integer, flag: integer): boolean
function checkbit(x, flag) return bit.band(x, flag) > 0 end
---@type fun(x: integer, flag: integer): integer
function setbit(x, flag) return bit.bor(x, flag) end
---@type fun(x: integer, flag: integer): integer
function clearbit(x, flag) return x - bit.band(x, flag) end

---@type fun(hex: string): integer, integer, integer
function HexToRGB(hex)
    local digits = hex:gsub("#", "")
    return tonumber(digits:sub(1, 2), 16), tonumber(digits:sub(3, 4), 16), tonumber(digits:sub(5, 6), 16)
end

---@type fun(r: integer, g: integer, b: integer): number, number, number
function RGBToPercentColor(r, g, b)
    return r / 255, g / 255, b / 255
end

---@type fun(hex: string): number, number, number
function HexToPercentColor(hex)
    return RGBToPercentColor(HexToRGB(hex))
end

---A colour from channels of 0 to 255.
---@type fun(r: integer, g: integer, b: integer): number[]
function RGB(r, g, b)
    return { r / 255, g / 255, b / 255, 1 }
end
