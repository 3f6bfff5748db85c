-- Vectors on the ground plane, passed as loose numbers.
local sqrt, cos, sin, atan2 = math.sqrt, math.cos, math.sin, math.atan2

---@alias PlaneToPair fun(ax: number, az: number, bx: number, bz: number, t?: number): number, number
---@alias PlaneToNumber fun(ax: number, az: number, bx?: number, bz?: number): number

---@type PlaneToPair
function VecUtil_Add(ax, az, bx, bz) return ax + bx, az + bz end
---@type PlaneToPair
function VecUtil_Sub(ax, az, bx, bz) return ax - bx, az - bz end
---@type fun(x: number, z: number, scale: number): number, number
function VecUtil_Scale(x, z, scale) return x * scale, z * scale end
---@type PlaneToNumber
function VecUtil_Dot(ax, az, bx, bz) return ax * bx + az * bz end
---@type PlaneToNumber
function VecUtil_LengthSq(x, z) return x * x + z * z end
---@type PlaneToNumber
function VecUtil_Length(x, z) return sqrt(x * x + z * z) end
---@type PlaneToNumber
function VecUtil_DistSq(ax, az, bx, bz) return VecUtil_LengthSq(bx - ax, bz - az) end
---@type PlaneToNumber
function VecUtil_Dist(ax, az, bx, bz) return VecUtil_Length(bx - ax, bz - az) end
---@type PlaneToPair
function VecUtil_Lerp(ax, az, bx, bz, t) return Lerp(ax, bx, t), Lerp(az, bz, t) end
---@type PlaneToNumber
function VecUtil_GetAngleInRads(x, z) return atan2(z, x) % (2 * math.pi) end
---@type PlaneToNumber
function VecUtil_GetAngleInDegrees(x, z) return math.deg(atan2(z, x)) % 360 end

---@type fun(x: number, z: number): number, number, number
function VecUtil_NormalAndLength(x, z)
    local length = VecUtil_Length(x, z)
    return x / length, z / length, length
end

---@type fun(x: number, z: number): number, number
function VecUtil_Normalize(x, z)
    local length = VecUtil_Length(x, z)
    return x / length, z / length
end

---@type fun(x: number, z: number): number, number
function VecUtil_NormalizeNoNaN(x, z)
    if x == 0 and z == 0 then return 0, 0 end
    return VecUtil_Normalize(x, z)
end

---The unit vector part of the way from one direction to another, the short way round.
---@type PlaneToPair
function VecUtil_Slerp(ax, az, bx, bz, t)
    local from = atan2(az, ax)
    local angle = from + ReduceAngleRad(atan2(bz, bx) - from) * t
    return cos(angle), sin(angle)
end

---@type fun(x: number, z: number, theta: number): number, number
function VecUtil_RotateDir(x, z, theta)
    local c, s = cos(theta), sin(theta)
    return x * c - z * s, x * s + z * c
end

---Turns point b about point a.
---@type PlaneToPair
function VecUtil_RotateAroundPoint(ax, az, bx, bz, theta)
    return VecUtil_Add(ax, az, VecUtil_RotateDir(bx - ax, bz - az, theta))
end
