local AttackCounter = require("behaviours/shared/attackcounter")
local Chase = require("behaviours/shared/chase")

--- Pursues and attacks the combat target. Succeeds when it dies or after `max_attacks`; gives up after
--- `max_chase_time` seconds without a blow, or beyond `give_up_dist`.
---@class ChaseAndAttack: BehaviourNode
ChaseAndAttack = Class(BehaviourNode, function(self, inst, max_chase_time, give_up_dist, max_attacks, findnewtargetfn,
                                               walk, distance_from_ocean_target)
    BehaviourNode._ctor(self, "ChaseAndAttack")
    self.inst, self.findnewtargetfn, self.walk = inst, findnewtargetfn, walk
    self.max_chase_time, self.give_up_dist, self.max_attacks = max_chase_time, give_up_dist, max_attacks
    self.distance_from_ocean_target = distance_from_ocean_target
    AttackCounter.Start(self)
end)

ChaseAndAttack.OnStop = AttackCounter.Stop
ChaseAndAttack.OnAttackOther = AttackCounter.Count
ChaseAndAttack.__tostring = AttackCounter.Describe

local function close(self, target)
    local inst = self.inst
    local here, goal = inst:GetPosition(), target:GetPosition()
    if self.distance_from_ocean_target and not target:IsOnValidGround()
        and distsq(here, goal) > inst.components.combat:CalcAttackRangeSq() then
        goal = goal + (here - goal):Normalize() * FunctionOrValue(self.distance_from_ocean_target, inst, target)
    end
    local dist_sq, free = distsq(here, goal), not inst.sg:HasStateTag("longattack")
    if free then Chase.MoveOrFace(self, target, goal, dist_sq, target:GetPosition()) end
    return dist_sq, free
end

function ChaseAndAttack:Visit()
    if self.status == READY then Chase.Begin(self) end
    if self.status == RUNNING then Chase.Continue(self, close) end
end
