local DISEMBARK_DISTANCE = 4

---Carries a hop onto or off a boat.
---@class Embarker
local Embarker = Class(function(self, inst)
    self.inst = inst
    self.embark_speed = 10
    self.start_x, self.start_y, self.start_z = inst.Transform:GetWorldPosition()
end)

---@return number x, number z, number beyond how far the target lies past the landing point
function GetDisembarkPosAndDistance(inst, target_x, target_z)
    local from = inst:GetPosition()
    local direction, distance = Vector3(target_x - from.x, 0, target_z - from.z):GetNormalizedAndLength()
    local landing = from + direction * DISEMBARK_DISTANCE
    local map = TheWorld.Map
    if distance <= DISEMBARK_DISTANCE or map:GetPlatformAtPoint(landing.x, 0, landing.z)
        or not map:IsPassableAtPoint(landing.x, 0, landing.z) then
        return target_x, target_z, 0
    end
    return landing.x, landing.z, distance - DISEMBARK_DISTANCE
end

function Embarker:HasDestination()
    return (self.embarkable ~= nil and self.embarkable:IsValid()) or self.disembark_x ~= nil
end

---@return number x, number z
function Embarker:GetEmbarkPosition()
    local x, _, z = self.inst.Transform:GetWorldPosition()
    if self.embarkable and self.embarkable:IsValid() then
        self.last_embark_x, self.last_embark_z =
            self.embarkable.components.walkableplatform:GetEmbarkPosition(x, z, self.embarker_min_dist)
        return self.last_embark_x, self.last_embark_z
    end
    local goal_x, goal_z = self.disembark_x or self.last_embark_x, self.disembark_z or self.last_embark_z
    if goal_x and goal_z then return goal_x, goal_z end
    return x, z
end

function Embarker:SetEmbarkable(embarkable)
    self.embarkable = embarkable
    local x, z = self:GetEmbarkPosition()
    self.inst:ForceFacePoint(x, 0, z)
end

function Embarker:SetDisembarkPos(pos_x, pos_z)
    self.disembark_x, self.disembark_z, self.embarkable = pos_x, pos_z, nil
    self.inst:ForceFacePoint(pos_x, 0, pos_z)
end

function Embarker:SetDisembarkActionPos(pos_x, pos_z)
    self.disembark_x, self.disembark_z = GetDisembarkPosAndDistance(self.inst, pos_x, pos_z)
    self.embarkable = nil
end

function Embarker:StartMoving()
    local inst = self.inst
    if self.max_hop_dist_sq then return end
    inst.Physics:Stop()
    inst:StartUpdatingComponent(self)
    local locomotor = inst.components.locomotor
    self.max_hop_dist_sq = (locomotor:GetHopDistance(locomotor:GetSpeedMultiplier()) * 1.5) ^ 2
    self.hop_start_pt = inst:GetPosition()
    inst:PushEvent("start_embark_movement")
end

function Embarker:UpdateEmbarkingPos(dt)
    local inst = self.inst
    local x, z = self:GetEmbarkPosition()
    self.last_embark_x, self.last_embark_z = x, z
    if inst:GetDistanceSqToPoint(x, 0, z) <= (dt * self.embark_speed) ^ 2 then
        inst.Physics:TeleportRespectingInterpolation(x, 0, z)
    elseif inst:GetDistanceSqToPoint(self.hop_start_pt) > self.max_hop_dist_sq then
        self:Cancel()
    else
        inst:ForceFacePoint(x, 0, z)
        return inst.Physics:SetMotorVel(self.embark_speed, 0, 0)
    end
    inst:PushEvent("done_embark_movement")
end

function Embarker:OnUpdate(dt) self:UpdateEmbarkingPos(dt) end

function Embarker:Cancel()
    self.inst.Physics:Stop()
    self.embarkable, self.disembark_x, self.disembark_z = nil, nil, nil
    self.last_embark_x, self.last_embark_z, self.hop_start_pt, self.max_hop_dist_sq = nil, nil, nil, nil
    self.inst:StopUpdatingComponent(self)
    self.inst.components.locomotor:FinishHopping()
end

function Embarker:Embark()
    local x, z = self:GetEmbarkPosition()
    self.inst.Physics:TeleportRespectingInterpolation(x, 0, z)
    self:Cancel()
end

return Embarker
