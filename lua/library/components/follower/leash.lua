-- A leashed follower that falls asleep far behind is moved to just outside its leader's view.
local Kit = require("util/componentkit")

local TOO_FAR, ARRIVAL_DISTANCE, RETRY_SECONDS = 40, 30, 3

---@class Follower
local Follower = {}

local function can_stand(inst, point)
    local locomotor = inst.components.locomotor
    if TheWorld.Map:IsOceanAtPoint(point:Get()) then return locomotor and locomotor:CanPathfindOnWater() end
    return TheWorld.Map:IsPassableAtPoint(point:Get()) and (not locomotor or locomotor:CanPathfindOnLand())
end

local function catch_up(inst, self)
    self.porttask = nil
    local leader, hitchable = self:GetLeader(), inst.components.hitchable
    if (hitchable and not hitchable.canbehitched) or not leader or not inst:IsAsleep()
        or leader:HasTag("pocketdimension_container") or inst:IsNear(leader, TOO_FAR) then
        return
    end
    Kit.tell(inst, "combat", "SetTarget", nil)
    local point = leader:GetPosition()
    local angle = leader:GetAngleToPoint(inst.Transform:GetWorldPosition()) * DEGREES
    local search = TheWorld.Map:IsOceanAtPoint(point:Get()) and FindSwimmableOffset or FindWalkableOffset
    point = point + (search(point, angle, ARRIVAL_DISTANCE, 10, false, true, Kit.away_from_holes) or Vector3(0, 0, 0))
    if can_stand(inst, point) then return Kit.place(inst, point.x, 0, point.z) end
    self.porttask = inst:DoTaskInTime(RETRY_SECONDS, catch_up, self)
end

local function on_left_behind(inst)
    local self = inst.components.follower
    Kit.cancel(self, "porttask")
    self.porttask = inst:DoTaskInTime(0, catch_up, self)
end

function Follower:StartLeashing()
    local inst = self.inst
    if self.noleashing then return end
    if self.leader and not self._onleaderwake then
        self._onleaderwake = function() on_left_behind(inst) end
        inst:ListenForEvent("entitywake", self._onleaderwake, self.leader)
        inst:ListenForEvent("entitysleep", on_left_behind)
    end
    inst:PushEvent("startleashing")
end

function Follower:StopLeashing()
    local inst = self.inst
    if self._onleaderwake then
        inst:RemoveEventCallback("entitysleep", on_left_behind)
        inst:RemoveEventCallback("entitywake", self._onleaderwake, self.leader)
        self._onleaderwake = nil
        Kit.cancel(self, "porttask")
    end
    if not self.noleashing then inst:PushEvent("stopleashing") end
end

function Follower:DisableLeashing()
    if self.noleashing then return end
    self.noleashing = true
    self:StopLeashing()
end

function Follower:EnableLeashing()
    local leader = self.leader
    if not self.noleashing then return end
    self.noleashing = nil
    if not (leader and (leader:HasTag("player") or leader.components.inventoryitem)) then return end
    self:StartLeashing()
    if self.inst:IsAsleep() then on_left_behind(self.inst) end
end

return Follower
