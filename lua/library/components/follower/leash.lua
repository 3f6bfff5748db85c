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
    if (hitchable and not hitchable.canbehitched) or not leader or not inst:IsAsleep() or leader:IsAsleep()
        or inst.ghost_babysitter or leader:HasTag("pocketdimension_container")
        or inst:GetDistanceSqToInst(leader) <= TOO_FAR ^ 2 then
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

local function reschedule(self, wanted)
    Kit.cancel(self, "porttask")
    if wanted then self.porttask = self.inst:DoTaskInTime(0, catch_up, self) end
end

-- A leash has two ends, each an entity and the event of it that pulls.
local function new_leash(self)
    return {
        ends = { entitysleep = self.inst, entitywake = self.leader },
        pull = function() reschedule(self, true) end,
    }
end

local function wire(self, method)
    for event, source in pairs(self._leash.ends) do self.inst[method](self.inst, event, self._leash.pull, source) end
end

local function set_leashed(self, leashed)
    local allowed = not self.noleashing
    if not self._leash and leashed and allowed and self.leader then
        self._leash = new_leash(self)
        wire(self, "ListenForEvent")
    elseif self._leash and not leashed then
        wire(self, "RemoveEventCallback")
        self._leash = nil
        reschedule(self, false)
    end
    if allowed then self.inst:PushEvent(leashed and "startleashing" or "stopleashing") end
end

function Follower:StartLeashing() set_leashed(self, true) end
function Follower:StopLeashing() set_leashed(self, false) end

function Follower:DisableLeashing()
    self.noleashing = true
    self:StopLeashing()
end

function Follower:EnableLeashing()
    local was_banned, leader = self.noleashing, self.leader
    self.noleashing = nil
    if not (was_banned and leader and (leader.components.inventoryitem or leader:HasTag("player"))) then return end
    self:StartLeashing()
    reschedule(self, self.inst:IsAsleep())
end

return Follower
