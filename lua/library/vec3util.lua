-- Vectors in space, passed as loose numbers.

---@alias SpaceToTriple fun(...: number): number, number, number
---@alias SpaceToNumber fun(...: number): number

---@type SpaceToTriple
function Vec3Util_Add(ax, ay, az, bx, by, bz) return ax + bx, ay + by, az + bz end
---@type SpaceToTriple
function Vec3Util_Sub(ax, ay, az, bx, by, bz) return ax - bx, ay - by, az - bz end
---@type SpaceToTriple
function Vec3Util_Scale(x, y, z, scale) return x * scale, y * scale, z * scale end
---@type SpaceToNumber
function Vec3Util_Dot(ax, ay, az, bx, by, bz) return ax * bx + ay * by + az * bz end
---@type SpaceToNumber
function Vec3Util_LengthSq(x, y, z) return x * x + y * y + z * z end
---@type SpaceToNumber
function Vec3Util_Length(x, y, z) return math.sqrt(Vec3Util_LengthSq(x, y, z)) end
---@type SpaceToNumber
function Vec3Util_DistSq(...) return Vec3Util_LengthSq(Vec3Util_Sub(...)) end
---@type SpaceToNumber
function Vec3Util_Dist(...) return Vec3Util_Length(Vec3Util_Sub(...)) end
---@type SpaceToTriple
function Vec3Util_Lerp(ax, ay, az, bx, by, bz, t) return Lerp(ax, bx, t), Lerp(ay, by, t), Lerp(az, bz, t) end

---@type fun(x: number, y: number, z: number): number, number, number, number
function Vec3Util_NormalAndLength(x, y, z)
    local length = Vec3Util_Length(x, y, z)
    return x / length, y / length, z / length, length
end

---@type SpaceToTriple
function Vec3Util_Normalize(x, y, z)
    x, y, z = Vec3Util_NormalAndLength(x, y, z)
    return x, y, z
end
