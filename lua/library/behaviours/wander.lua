local Home = require("behaviours/shared/home")

local DEFAULT_TIMES = { minwalktime = 2, randwalktime = 3, minwaittime = 1, randwaittime = 3 }

--- Strolls and pauses by turns, for ever, heading home when more than `max_dist` from it.
--- `times` may set minwalktime, randwalktime, minwaittime and randwaittime; `data` may set wander_dist,
--- offest_attempts, ignore_walls, should_run and leashwhengoinghome.
---@class Wander: BehaviourNode
Wander = Class(BehaviourNode, function(self, inst, homelocation, max_dist, times, getdirectionFn, setdirectionFn,
                                       checkpointFn, data)
    BehaviourNode._ctor(self, "Wander")
    times, data = times or DEFAULT_TIMES, data or {}
    self.inst, self.homepos, self.maxdist = inst, homelocation, max_dist
    self.getdirectionFn, self.setdirectionFn, self.checkpointFn = getdirectionFn, setdirectionFn, checkpointFn
    self.wander_dist, self.offest_attempts = data.wander_dist or 12, data.offest_attempts or 8
    self.ignore_walls, self.should_run = data.ignore_walls, data.should_run
    self.leashwhengoinghome, self.far_from_home = data.leashwhengoinghome, false
    self.times = {}
    for name, default in pairs(DEFAULT_TIMES) do
        self.times[name] = times[name] or default
    end
    self.times.no_wait_time = self.times.minwaittime + self.times.randwaittime <= 0 or nil
end)

Wander.GetHomePos = Home.GetHomePos
Wander.GetDistFromHomeSq = Home.GetDistFromHomeSq
Wander.GetMaxDistSq = Home.GetMaxDistSq

---@return boolean
function Wander:IsFarFromHome()
    local dist_sq = self:GetDistFromHomeSq()
    return dist_sq ~= nil and dist_sq > self:GetMaxDistSq()
end

function Wander:DBString()
    return ("%s for %.2f, %s"):format(self.walking and "walk" or "wait", self.waittime - GetTime(), Home.DBString(self))
end

---@param t number
function Wander:Wait(t)
    self.waittime = GetTime() + t
    self:Sleep(t)
end

function Wander:HoldPosition()
    self.walking = false
    self.inst.components.locomotor:Stop()
    self:Wait(self.times.minwaittime + math.random() * self.times.randwaittime)
end

local function find_open_way(self, from, angle, radius)
    local locomotor = self.inst.components.locomotor
    local function search(ignore_walls)
        if locomotor:IsAquatic() then
            return FindSwimmableOffset(from, angle, radius, self.offest_attempts, true, ignore_walls, self.checkpointFn)
        end
        return FindWalkableOffset(from, angle, radius, self.offest_attempts, true, ignore_walls, self.checkpointFn,
            locomotor:CanPathfindOnWater())
    end
    local offset, found_angle = search(self.ignore_walls or false)
    if found_angle == nil and not self.ignore_walls then return search(true) end
    return offset, found_angle
end

local function stroll(self, run)
    local inst = self.inst
    local from, angle = inst:GetPosition(), self.getdirectionFn and self.getdirectionFn(inst)
    if not angle then
        angle = math.random() * TWOPI
        if self.setdirectionFn then self.setdirectionFn(inst, angle) end
    end
    local offset, open_angle = find_open_way(self, from, angle, FunctionOrValue(self.wander_dist, inst))
    if open_angle and self.setdirectionFn then self.setdirectionFn(inst, open_angle) end
    if offset then return inst.components.locomotor:GoToPoint(from + offset, nil, run) end
    inst.components.locomotor:WalkInDirection(angle / DEGREES, run)
end

function Wander:PickNewDirection()
    local run = FunctionOrValue(self.should_run, self.inst)
    self.far_from_home, self.walking = self:IsFarFromHome(), true
    if self.far_from_home then
        self.inst.components.locomotor:GoToPoint(self:GetHomePos())
    else
        stroll(self, run)
    end
    if not (self.far_from_home and self.leashwhengoinghome) then
        self:Wait(self.times.minwalktime + math.random() * self.times.randwalktime)
    end
end

function Wander:Visit()
    if self.status == READY then
        self.inst.components.locomotor:Stop()
        self:Wait(self.times.minwaittime + math.random() * self.times.randwaittime)
        self.walking, self.status = false, RUNNING
        return
    end
    if self.status ~= RUNNING then return end
    if not self.walking and self:IsFarFromHome() then self:PickNewDirection() end
    local expired = GetTime() > self.waittime
    if expired and (not self.walking or self.times.no_wait_time) then
        self:PickNewDirection()
    elseif self.walking and (expired or not self.inst.components.locomotor:WantsToMoveForward()) then
        self:HoldPosition()
    elseif not self.walking then
        self:Sleep(self.waittime - GetTime())
    end
end
