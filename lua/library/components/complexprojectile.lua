local Kit = require("util/componentkit")

local GROUND_LEVEL, FALLBACK_ELEVATION, SPEED_MARGIN = 0.05, math.rad(30), 0.001

---A missile that is lobbed at a point.
---@class ComplexProjectile
---@field velocity table x is forwards and y is up
local ComplexProjectile = Class(function(self, inst)
    self.inst = inst
    self.velocity = Vector3(0, 0, 0)
    self.gravity, self.horizontalSpeed, self.usehigharc = -9.81, 4, true
    inst:AddTag("projectile")
    inst:AddTag("complexprojectile")
end)

Kit.setters(ComplexProjectile, {
    SetHorizontalSpeed = "horizontalSpeed", SetGravity = "gravity", SetLaunchOffset = "launchoffset",
    SetTargetOffset = "targetoffset", SetOnLaunch = "onlaunchfn", SetOnHit = "onhitfn", SetOnUpdate = "onupdatefn",
})
function ComplexProjectile:OnRemoveFromEntity()
    self.inst:RemoveTag("complexprojectile")
    Kit.set_tag(self.inst, "projectile", self.inst.components.projectile)
end

---@return number speed the least that carries this far
function ComplexProjectile:CalculateMinimumSpeedForDistance(desired_horizontal_distance)
    local from, to = self.launchoffset or Vector3(0, 0, 0), self.targetoffset or Vector3(0, 0, 0)
    local run, rise = desired_horizontal_distance - from.x, to.y - from.y
    local squared = math.abs(self.gravity) * math.sqrt(run * run + rise * rise) - self.gravity * rise
    return math.sqrt(squared) + SPEED_MARGIN
end

function ComplexProjectile:SetHorizontalSpeedForDistance(desired_horizontal_distance, fallback)
    self:SetHorizontalSpeed(self:CalculateMinimumSpeedForDistance(desired_horizontal_distance))
end

---Sets `velocity` for a shot at this speed; one that cannot reach leaves at thirty degrees.
function ComplexProjectile:CalculateTrajectory(startPos, endPos, speed)
    local pull, rise = -self.gravity, endPos.y - startPos.y
    local run = math.sqrt(distsq(startPos.x, startPos.z, endPos.x, endPos.z))
    local slack, elevation = speed ^ 4 - pull * (pull * run ^ 2 + 2 * rise * speed ^ 2), FALLBACK_ELEVATION
    if slack >= 0 then
        elevation = math.atan(run * (speed ^ 2 + math.sqrt(slack) * (self.usehigharc and 1 or -1)) / (pull * run ^ 2))
    end
    self.velocity.x, self.velocity.y, self.velocity.z = speed * math.cos(elevation), speed * math.sin(elevation), 0
end

function ComplexProjectile:Launch(targetPos, attacker, owningweapon)
    local inst, position = self.inst, self.inst:GetPosition()
    self.attacker, self.owningweapon = attacker, owningweapon or inst
    inst:ForceFacePoint(targetPos:Get())
    if attacker and self.launchoffset then
        local heading, reach = inst.Transform:GetRotation() * DEGREES, self.launchoffset.x
        position = position + Vector3(reach * math.cos(heading), self.launchoffset.y, -reach * math.sin(heading))
        Kit.place(inst, position:Get())
    end
    targetPos.y = self.targetoffset and self.targetoffset.y or 0
    self:CalculateTrajectory(position, targetPos, self.horizontalSpeed)
    Kit.call(self.onlaunchfn, inst, attacker, targetPos)
    inst:AddTag("activeprojectile")
    inst:StartUpdatingComponent(self)
end

function ComplexProjectile:Cancel()
    self.inst:RemoveTag("activeprojectile")
    self.inst:StopUpdatingComponent(self)
    self.inst.Physics:SetMotorVel(0, 0, 0)
    self.inst.Physics:Stop()
    self.velocity.x, self.velocity.y, self.velocity.z = 0, 0, 0
end

function ComplexProjectile:Hit(target)
    self:Cancel()
    Kit.call(self.onhitfn, self.inst, self.attacker, target)
end

function ComplexProjectile:OnUpdate(dt)
    local inst, velocity = self.inst, self.velocity
    if Kit.call(self.onupdatefn, inst) then return end
    inst.Physics:SetMotorVel(velocity:Get())
    velocity.y = velocity.y + self.gravity * dt
    if velocity.y < 0 and inst:GetPosition().y <= GROUND_LEVEL then self:Hit() end
end

function ComplexProjectile:GetDebugString() return tostring(self.velocity) end

return ComplexProjectile
