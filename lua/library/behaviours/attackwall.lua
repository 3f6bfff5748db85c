local Steering = require("behaviours/shared/steering")

local WALL_TAGS = { "wall" }
local REACH, HALF_CONE = 1.5, 30

--- Strikes a wall that stands straight ahead.
---@class AttackWall: BehaviourNode
AttackWall = Class(BehaviourNode, function(self, inst)
    BehaviourNode._ctor(self, "AttackWall")
    self.inst = inst
end)

function AttackWall:__tostring()
    return "breaking through " .. tostring(self.target)
end

local function find_wall_ahead(inst)
    local facing = inst.Transform:GetRotation()
    return FindEntity(inst, REACH + inst:GetPhysicsRadius(0), function(wall)
        return math.abs(anglediff(facing, inst:GetAngleToPoint(wall.Transform:GetWorldPosition()))) < HALF_CONE
            and inst.components.combat:CanTarget(wall)
    end, WALL_TAGS)
end

function AttackWall:Visit()
    local components = self.inst.components
    if self.status == READY then
        self.target = find_wall_ahead(self.inst)
        self.status = self.target and RUNNING or FAILED
        if self.target then
            self.done = false
            components.locomotor:Stop()
        end
    end
    if self.status ~= RUNNING then return end
    if not Steering.IsPresent(self.target) or Steering.IsDead(self.target) then
        self.status = FAILED
        return components.locomotor:Stop()
    end
    self.status = components.combat:TryAttack(self.target) and SUCCESS or FAILED
    self:Sleep(1)
end
