require("behaviours/chaseandattackandavoid")

local AVOID_DIST = 6

--- ChaseAndAttackAndAvoid with a fixed clearance, kept for older mods.
---@class StalkerChaseAndAttack: ChaseAndAttackAndAvoid
StalkerChaseAndAttack = Class(ChaseAndAttackAndAvoid, function(self, inst, findavoidanceobjectfn, ...)
    ChaseAndAttackAndAvoid._ctor(self, inst, findavoidanceobjectfn, AVOID_DIST, ...)
end)
