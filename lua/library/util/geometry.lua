local function gap_squared(a, b, axis, position)
    local gap = (a[axis] or a[position]) - (b[axis] or b[position])
    return gap * gap
end

---The squared distance between two vectors, or between (x1, z1) and (x2, z2).
---@overload fun(a: Vector3, b: Vector3): number
---@overload fun(x1: number, z1: number, x2: number, z2: number): number
function distsq(v1, v2, v3, v4)
    if v3 then return (v1 - v3) * (v1 - v3) + (v2 - v4) * (v2 - v4) end
    return gap_squared(v1, v2, "x", 1) + gap_squared(v1, v2, "y", 2) + gap_squared(v1, v2, "z", 3)
end

---@type fun(p1: table, p2: table): number
function Dist2dSq(p1, p2)
    return DistXYSq(p1, p2)
end

---@type fun(p: table, from: table, to: table): number
function DistPointToSegmentXYSq(p, from, to)
    local dx, dy = to.x - from.x, to.y - from.y
    local span = dx * dx + dy * dy
    local along = span > 0 and Clamp(((p.x - from.x) * dx + (p.y - from.y) * dy) / span, 0, 1) or 0
    return distsq(p.x, p.y, from.x + along * dx, from.y + along * dy)
end

---@param position Vector3
---@param forward Vector3
---@param width number the whole angle, in radians
---@param point Vector3
---@return boolean
function IsWithinAngle(position, forward, width, point)
    local cosine = (point - position):GetNormalized():Dot(forward:GetNormalized())
    return math.acos(cosine) <= math.abs(width) / 2
end

---@type fun(target: EntityScript, entities: EntityScript[]): EntityScript?
function GetClosest(target, entities)
    local origin, closest, least = target:GetPosition(), nil, math.huge
    for _, entity in pairs(entities) do
        local distance = distsq(origin, entity:GetPosition())
        if distance < least then closest, least = entity, distance end
    end
    return closest
end

---@type fun(boat: EntityScript?, x: number, z: number): number?
function GetAngleFromBoat(boat, x, z)
    if not boat then return end
    local centre = boat:GetPosition()
    return math.atan2(z - centre.z, x - centre.x)
end

---A point that moves with the platform it is on.
---@class DynamicPosition
---@field local_pt Vector3?
---@field walkable_platform EntityScript?
DynamicPosition = Class(function(self, pt, walkable_platform)
    if not pt then return end
    local x, y, z = pt:Get()
    local platform = walkable_platform or TheWorld.Map:GetPlatformAtPoint(x, z)
    self.walkable_platform = platform
    self.local_pt = platform and Vector3(platform.entity:WorldToLocalSpace(x, y, z)) or Vector3(x, y, z)
end)

---@return Vector3? position nil once the platform is gone
function DynamicPosition:GetPosition()
    local platform = self.walkable_platform
    if not platform then return self.local_pt end
    if platform:IsValid() then return Vector3(platform.entity:LocalToWorldSpace(self.local_pt:Get())) end
    self.walkable_platform, self.local_pt = nil, nil
end

function DynamicPosition.__eq(a, b)
    return a.walkable_platform == b.walkable_platform and a.local_pt.x == b.local_pt.x and a.local_pt.z == b.local_pt.z
end

function DynamicPosition:__tostring()
    local pt = self:GetPosition()
    return pt and ("x %.2f, z %.2f (%s)"):format(pt.x, pt.z, tostring(self.walkable_platform or "ground")) or "nowhere"
end
