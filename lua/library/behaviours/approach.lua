local Steering = require("behaviours/shared/steering")

local THINK_PERIOD = 0.25

--- Goes to within `dist` of a target. The target and the distance may be functions of the entity.
---@class Approach: BehaviourNode
---@overload fun(inst: table, target: table|function, dist: number|function, canrun?: boolean): Approach
Approach = Class(BehaviourNode, function(self, inst, target, dist, canrun)
    BehaviourNode._ctor(self, "Approach")
    self.inst, self.target, self.canrun = inst, target, canrun ~= false
    self[type(dist) == "function" and "dist_fn" or "dist"] = dist
end)

Approach.AreDifferentPlatforms = Steering.AreDifferentPlatforms

---@return table?
function Approach:GetTarget()
    local target = FunctionOrValue(self.target, self.inst)
    return Steering.IsPresent(target) and target or nil
end

function Approach:EvaluateDistances()
    if self.dist_fn then self.dist = self.dist_fn(self.inst) end
end

function Approach:DBString()
    local target = self.currenttarget
    local distance = Steering.IsPresent(target) and math.sqrt(self.inst:GetDistanceSqToInst(target)) or 0
    return ("heading for %s, %.2f away"):format(tostring(target), distance)
end

local function is_there(self)
    local target = self.currenttarget
    return self.inst:GetDistanceSqToInst(target) < self.dist ^ 2 and not self:AreDifferentPlatforms(self.inst, target)
end

function Approach:Visit()
    if self.status == READY then
        local previous = self.currenttarget
        self.currenttarget = self:GetTarget()
        if self.currenttarget and self.currenttarget ~= previous then self:EvaluateDistances() end
        self.status = not self.currenttarget and FAILED or is_there(self) and SUCCESS or RUNNING
    end
    if self.status ~= RUNNING then return end
    local locomotor, target = self.inst.components.locomotor, self.currenttarget
    if not Steering.IsPresent(target) or Steering.IsDead(target) then
        self.status = FAILED
        locomotor:Stop()
    elseif is_there(self) then
        self.status = SUCCESS
    else
        locomotor:GoToPoint(target:GetPosition(), nil, self.canrun or nil)
        self:Sleep(THINK_PERIOD)
    end
end
