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

--- The point beside `obstacle`, `clearance` from it, by which to pass it on a heading.
---@param inst table
---@param heading number degrees
---@param obstacle table
---@param clearance number
---@return Vector3? point nil when the obstacle is not in the way
function Steering.Detour(inst, heading, obstacle, clearance)
    local there = obstacle:GetPosition()
    local off_course = ReduceAngle(heading - inst:GetAngleToPoint(there))
    if math.abs(off_course) >= 45 then return nil end
    local side = (heading + (off_course < 0 and -90 or 90)) * DEGREES
    return Vector3(there.x + clearance * math.cos(side), 0, there.z - clearance * math.sin(side))
end

--- The point to make for on the way to `goal`: the goal itself, unless the obstacle lies before it.
---@param inst table
---@param goal Vector3
---@param obstacle? table
---@param clearance number
---@return Vector3
function Steering.Skirt(inst, goal, obstacle, clearance)
    local nearer = Steering.IsPresent(obstacle) and inst:GetDistanceSqToInst(obstacle) < inst:GetDistanceSqToPoint(goal)
    return nearer and Steering.Detour(inst, inst:GetAngleToPoint(goal), obstacle, clearance) or goal
end

return Steering
