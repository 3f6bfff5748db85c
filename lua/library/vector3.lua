local sqrt = math.sqrt

---@class Vector3
---@field x number
---@field y number
---@field z number
---@overload fun(x?: number, y?: number, z?: number): Vector3
Vector3 = Class(function(self, x, y, z)
    self.x, self.y, self.z = x or 0, y or 0, z or 0
end)
Point = Vector3

local Vector3 = Vector3

function Vector3.__add(a, b) return Vector3(a.x + b.x, a.y + b.y, a.z + b.z) end
function Vector3.__sub(a, b) return Vector3(a.x - b.x, a.y - b.y, a.z - b.z) end
function Vector3.__mul(a, factor) return Vector3(a.x * factor, a.y * factor, a.z * factor) end
function Vector3.__div(a, divisor) return Vector3(a.x / divisor, a.y / divisor, a.z / divisor) end
function Vector3.__unm(a) return Vector3(-a.x, -a.y, -a.z) end
function Vector3.__eq(a, b) return a.x == b.x and a.y == b.y and a.z == b.z end
function Vector3.__tostring(a) return ("(%.2f, %.2f, %.2f)"):format(a.x, a.y, a.z) end

---@return number x, number y, number z
function Vector3:Get()
    return self.x, self.y, self.z
end

---@return true
function Vector3:IsVector3()
    return true
end

---@param other Vector3
---@return number
function Vector3:Dot(other)
    return self.x * other.x + self.y * other.y + self.z * other.z
end

---@param other Vector3
---@return Vector3
function Vector3:Cross(other)
    local x, y, z = self.x, self.y, self.z
    return Vector3(y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x)
end

---@param other Vector3
---@return number
function Vector3:DistSq(other)
    local dx, dy, dz = self.x - other.x, self.y - other.y, self.z - other.z
    return dx * dx + dy * dy + dz * dz
end

---@param other Vector3
---@return number
function Vector3:Dist(other)
    return sqrt(self:DistSq(other))
end

---@return number
function Vector3:LengthSq()
    return self:Dot(self)
end

---@return number
function Vector3:Length()
    return sqrt(self:LengthSq())
end

---Scales this vector to length 1, in place; a zero vector stays as it is.
---@return Vector3 self
function Vector3:Normalize()
    local length = self:Length()
    if length > 0 then self.x, self.y, self.z = self.x / length, self.y / length, self.z / length end
    return self
end

---@return Vector3 unit NaN for a zero vector
function Vector3:GetNormalized()
    return self / self:Length()
end

---@return Vector3 unit, number length
function Vector3:GetNormalizedAndLength()
    local length = self:Length()
    return length > 0 and self / length or self, length
end

---@param obj Vector3|number[]|string|nil a number is an error, as in the game
---@param y? number
---@param z? number
---@return Vector3?
function ToVector3(obj, y, z)
    if not obj then return end
    if obj.IsVector3 then return obj end
    local given = type(obj) == "table" and obj or { obj, y, z }
    return Vector3(tonumber(given[1]), tonumber(given[2]), tonumber(given[3]))
end

---@param theta number radians
---@param radius? number
---@return Vector3
function Vector3FromTheta(theta, radius)
    local length = radius or 1
    return Vector3(length * math.cos(theta), 0, -length * math.sin(theta))
end
