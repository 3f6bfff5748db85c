local Steering = require("behaviours/shared/steering")

local THINK_PERIOD = 0.25
local DISTANCES = { "min_dist", "max_dist", "target_dist" }

--- Keeps near a target: beyond `max_dist` or within `min_dist` it moves until it is `target_dist` away.
--- Fails when no move is needed. The target and the distances may be functions of the entity.
---@class Follow: BehaviourNode
Follow = Class(BehaviourNode, function(self, inst, target, min_dist, target_dist, max_dist, canrun, alwayseval,
                                       inlimbo_invalid)
    BehaviourNode._ctor(self, "Follow")
    self.inst, self.target, self.action = inst, target, "STAND"
    self.canrun, self.alwayseval, self.inlimbo_invalid = canrun ~= false, alwayseval ~= false, inlimbo_invalid
    for name, distance in pairs({ min_dist = min_dist, max_dist = max_dist, target_dist = target_dist }) do
        self[type(distance) == "function" and name .. "_fn" or name] = distance
    end
end)

Follow.AreDifferentPlatforms = Steering.AreDifferentPlatforms

---@return table?
function Follow:GetTarget()
    local target = FunctionOrValue(self.target, self.inst)
    return Steering.IsPresent(target) and target or nil
end

function Follow:EvaluateDistances()
    for _, name in ipairs(DISTANCES) do
        local fn = self[name .. "_fn"]
        if fn then self[name] = fn(self.inst) end
    end
end

function Follow:DBString()
    local target = self.currenttarget
    local distance = Steering.IsPresent(target) and math.sqrt(self.inst:GetDistanceSqToInst(target)) or 0
    return ("%.2f from %s, to %s"):format(distance, tostring(target), tostring(self.action))
end

local function begin(self)
    local previous, target = self.currenttarget, self:GetTarget()
    self.currenttarget, self.status = target, FAILED
    if target == nil then return end
    if self.alwayseval or target ~= previous then self:EvaluateDistances() end
    local dist_sq = distsq(self.inst:GetPosition(), target:GetPosition())
    local apart = self:AreDifferentPlatforms(self.inst, target)
    if not apart and dist_sq < self.min_dist ^ 2 then
        self.status, self.action = RUNNING, "BACKOFF"
    elseif apart or dist_sq > self.max_dist ^ 2 then
        self.status, self.action = RUNNING, "APPROACH"
    end
end

local function approach(self, goal, dist_sq)
    local inst = self.inst
    if dist_sq < self.target_dist ^ 2 and not self:AreDifferentPlatforms(inst, self.currenttarget) then return true end
    local run = self.canrun and (dist_sq > (self.max_dist * 0.75) ^ 2 or inst.sg:HasStateTag("running"))
    inst.components.locomotor:GoToPoint(goal, nil, run or nil)
end

local function back_off(self, goal, dist_sq)
    if dist_sq > self.target_dist ^ 2 then return true end
    local locomotor = self.inst.components.locomotor
    locomotor[self.canrun and "RunInDirection" or "WalkInDirection"](locomotor, self.inst:GetAngleToPoint(goal) + 180)
end

function Follow:Visit()
    if self.status == READY then begin(self) end
    if self.status ~= RUNNING then return end
    local target = self.currenttarget
    if not Steering.IsPresent(target) or Steering.IsDead(target) or self.inlimbo_invalid and target:IsInLimbo() then
        self.status = FAILED
        return self.inst.components.locomotor:Stop()
    end
    local goal = target:GetPosition()
    local Move = self.action == "APPROACH" and approach or back_off
    if Move(self, goal, distsq(self.inst:GetPosition(), goal)) then
        self.status = SUCCESS
    else
        self:Sleep(THINK_PERIOD)
    end
end
