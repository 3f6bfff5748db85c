local EntityScript = {}

local atan2 = math.atan2

-- Radians; nil for the entity's own spot.
local function bearing(inst, x, z)
    local own_x, _, own_z = inst.Transform:GetWorldPosition()
    if x ~= own_x or z ~= own_z then return atan2(own_z - z, x - own_x) end
end

---@return Vector3
function EntityScript:GetPosition()
    return Point(self.Transform:GetWorldPosition())
end

---@return number degrees
function EntityScript:GetRotation()
    return self.Transform:GetRotation()
end

---@param x number|Vector3|nil
---@param y? number
---@param z? number
---@return number degrees the present heading, for the entity's own position
function EntityScript:GetAngleToPoint(x, y, z)
    if x == nil then return 0 end
    if y == nil and z == nil then x, y, z = x:Get() end -- luacheck: ignore 311
    local radians = bearing(self, x, z)
    return radians and radians * RADIANS or self.Transform:GetRotation()
end

---The point `distance` from the target, on this entity's side.
---@param target EntityScript?
---@param distance number
---@return Vector3?
function EntityScript:GetPositionAdjacentTo(target, distance)
    if target == nil then return nil end
    local centre = target:GetPosition()
    return centre + (self:GetPosition() - centre):Normalize() * distance
end

local function may_turn(inst)
    return not (inst.sg and inst.sg:HasStateTag("busy"))
end

---@param x number|Vector3
function EntityScript:ForceFacePoint(x, y, z)
    self.Transform:SetRotation(self:GetAngleToPoint(x, y, z))
end

---Turns to a point, unless the entity is busy.
---@param x number|Vector3
function EntityScript:FacePoint(x, y, z)
    if may_turn(self) then self.Transform:SetRotation(self:GetAngleToPoint(x, y, z)) end
end

---@param dest Vector3
---@param force? boolean turn even when busy
function EntityScript:FaceAwayFromPoint(dest, force)
    local radians = (force or may_turn(self)) and bearing(self, dest.x, dest.z)
    if radians then self.Transform:SetRotation(radians / DEGREES + 180) end
end

---@param x number|Vector3
---@return number
function EntityScript:GetDistanceSqToPoint(x, y, z)
    if x and y == nil and z == nil then x, y, z = x:Get() end -- luacheck: ignore 311
    local own_x, _, own_z = self.Transform:GetWorldPosition()
    local dx, dz = x - own_x, z - own_z
    return dx * dx + dz * dz
end

---@param inst EntityScript
---@return number
function EntityScript:GetDistanceSqToInst(inst)
    assert(self:IsValid() and inst:IsValid(), "cannot measure the distance to or from an entity that has been removed")
    local x, _, z = inst.Transform:GetWorldPosition()
    local own_x, _, own_z = self.Transform:GetWorldPosition()
    local dx, dz = x - own_x, z - own_z
    return dx * dx + dz * dz
end

---@param other EntityScript?
---@param dist number
---@return boolean
function EntityScript:IsNear(other, dist)
    return other ~= nil and self:GetDistanceSqToInst(other) < dist * dist
end

---@param range number
---@param isalive? boolean
---@return boolean
function EntityScript:IsNearPlayer(range, isalive)
    local x, y, z = self.Transform:GetWorldPosition()
    return IsAnyPlayerInRange(x, y, z, range, isalive)
end

---@param isalive? boolean
---@return EntityScript? player, number? distancesq
function EntityScript:GetNearestPlayer(isalive)
    local x, y, z = self.Transform:GetWorldPosition()
    return FindClosestPlayer(x, y, z, isalive)
end

---@param isalive? boolean
---@return number
function EntityScript:GetDistanceSqToClosestPlayer(isalive)
    return select(2, self:GetNearestPlayer(isalive)) or math.huge
end

---@param other EntityScript
---@param arc number the whole angle, in degrees
---@param max_dist? number
---@param circle_dist? number within this, any direction counts
---@return boolean
function EntityScript:IsEntityInFrontConeSlice(other, arc, max_dist, circle_dist)
    local distance = (max_dist or circle_dist) and self:GetDistanceSqToInst(other)
    if circle_dist and distance < circle_dist * circle_dist then return true end
    if max_dist and distance > max_dist * max_dist then return false end
    local heading = self:GetRotation() * DEGREES
    local forward = Vector3(math.cos(heading), 0, -math.sin(heading))
    local here, there = self:GetPosition(), other:GetPosition()
    return here ~= there and IsWithinAngle(here, forward, arc * DEGREES, there)
end

---@param radius? number
function EntityScript:SetPhysicsRadiusOverride(radius)
    self.physicsradiusoverride = radius
end

---@param default? number for an entity without physics
---@return number?
function EntityScript:GetPhysicsRadius(default)
    return self.physicsradiusoverride or self.Physics and self.Physics:GetRadius() or default
end

return EntityScript
