local AttackCounter = require("behaviours/shared/attackcounter")
local Chase = require("behaviours/shared/chase")
local Steering = require("behaviours/shared/steering")

--- ChaseAndAttack that keeps `avoid_dist` from one obstacle on the way.
---@class ChaseAndAttackAndAvoid: BehaviourNode
ChaseAndAttackAndAvoid = Class(BehaviourNode, function(self, inst, findavoidanceobjectfn, avoid_dist, max_chase_time,
                                                       give_up_dist, max_attacks, findnewtargetfn, walk)
    BehaviourNode._ctor(self, "ChaseAndAttackAndAvoid")
    self.inst, self.findnewtargetfn, self.walk = inst, findnewtargetfn, walk
    self.findavoidanceobjectfn, self.avoid_dist = findavoidanceobjectfn, avoid_dist
    self.max_chase_time, self.give_up_dist, self.max_attacks = max_chase_time, give_up_dist, max_attacks
    AttackCounter.Start(self)
end)

ChaseAndAttackAndAvoid.OnStop = AttackCounter.Stop
ChaseAndAttackAndAvoid.OnAttackOther = AttackCounter.Count
ChaseAndAttackAndAvoid.__tostring = AttackCounter.Describe

local function close(self, target)
    local inst, goal = self.inst, target:GetPosition()
    local dist_sq = inst:GetDistanceSqToPoint(goal)
    goal = Steering.Skirt(inst, goal, self.avoidtarget, self.avoid_dist)
    Chase.MoveOrFace(self, target, goal, dist_sq, goal)
    return dist_sq, true
end

function ChaseAndAttackAndAvoid:Visit()
    if self.status == READY then
        Chase.Begin(self)
        self.avoidtarget = self.findavoidanceobjectfn and self.findavoidanceobjectfn(self.inst)
    end
    if self.status == RUNNING then Chase.Continue(self, close) end
end
