--- Geometry and checks that several behaviours share.
local Steering = {}

---@param target? table
---@return boolean
function Steering.IsPresent(target)
    return target ~= nil and target:IsValid()
end

---@param target table
---@return boolean
function Steering.IsDead(target)
    return target.components.health ~= nil and target.components.health:IsDead()
end

--- A behaviour method: whether getting to the target takes a hop that this entity can make.
---@return boolean
function Steering.AreDifferentPlatforms(_, inst, target)
    return inst.components.locomotor.allow_platform_hopping and inst:GetCurrentPlatform() ~= target:GetCurrentPlatform()
        or false
end

--- The point to make for on the way to `goal`, so as to pass `obstacle` at `clearance`.
---@param inst table
---@param goal Vector3
---@param obstacle? table
---@param clearance number
---@return Vector3
function Steering.Skirt(inst, goal, obstacle, clearance)
    if not Steering.IsPresent(obstacle) then return goal end
    local here, there = inst:GetPosition(), obstacle:GetPosition()
    if distsq(here, there) >= distsq(here, goal) then return goal end
    local to_obstacle = inst:GetAngleToPoint(there)
    local off_course = ReduceAngle(to_obstacle - inst:GetAngleToPoint(goal))
    if math.abs(off_course) >= 45 then return goal end
    local side = (to_obstacle + (off_course > 0 and -90 or 90)) * DEGREES
    return Vector3(there.x + clearance * math.cos(side), 0, there.z - clearance * math.sin(side))
end

return Steering
