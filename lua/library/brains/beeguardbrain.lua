require("behaviours/avoidelectricfence")
require("behaviours/chaseandattack")
require("behaviours/leash")
require("behaviours/panic")
require("behaviours/runaway")
require("behaviours/wander")
local BrainCommon = require("brains/braincommon")
local Targets = require("brains/common/targets")
local Bind = Targets.Bind

local THINK_PERIOD = 0.5
local RUN_AWAY_DIST, STOP_RUN_AWAY_DIST = 3, 6
local POST_DIST, WANDER_DIST = 0.5, 8
local EXTRA_AGGRO_WHILE_CHASING = 3

local RUN_AWAY_PARAMS = {
    tags = { "_combat", "_health" },
    notags = { "bee", "playerghost", "INLIMBO" },
    fn = function(other)
        local its_target = other.components.combat.target
        return not other.components.health:IsDead()
            and (other:HasTag("player") or its_target ~= nil and its_target:HasTag("bee"))
    end,
}

local GetQueenPos = Targets.PositionOf(function(inst) return inst:GetQueen() end)
local GetQueenOffset = Targets.Location("queenoffset")

local function should_hold_formation(inst)
    return GetQueenOffset(inst) ~= nil and inst:GetQueen() ~= nil
end

local function get_guard_pos(inst)
    return should_hold_formation(inst) and GetQueenPos(inst) + GetQueenOffset(inst) or nil
end

local function should_dodge(inst)
    return inst.components.combat:HasTarget() and inst.components.combat:InCooldown()
end

local function should_chase(self)
    local inst = self.inst
    local target = inst.components.combat.target
    local range = TUNING.BEEGUARD_AGGRO_DIST + (self._shouldchase and EXTRA_AGGRO_WHILE_CHASING or 0)
    self._shouldchase = not should_hold_formation(inst) or inst._focustarget ~= nil
        or target ~= nil and target:IsValid() and target:IsNear(inst:GetQueen(), range)
    if not self._shouldchase then inst.components.combat:SetTarget(nil) end
    return self._shouldchase
end

local BeeGuardBrain = Class(Brain, function(self, inst)
    Brain._ctor(self, inst)
    self._shouldchase = false
end)

function BeeGuardBrain:OnStart()
    local inst = self.inst
    local function fright(test, name, escape)
        return WhileNode(function()
            if not BrainCommon[test](inst) then return false end
            self._shouldchase = false
            return true
        end, name, escape)
    end
    local fight = PriorityNode({
        WhileNode(Bind(should_dodge, inst), "Dodge", RunAway(inst, RUN_AWAY_PARAMS, RUN_AWAY_DIST, STOP_RUN_AWAY_DIST)),
        ChaseAndAttack(inst),
    }, THINK_PERIOD)
    local stand_guard = PriorityNode({
        Leash(inst, get_guard_pos, POST_DIST, POST_DIST),
        ActionNode(function() inst:FaceAwayFromPoint(GetQueenPos(inst)) end, "BackToBack"),
    }, THINK_PERIOD)

    self.bt = BT(inst, PriorityNode({
        fright("ShouldTriggerPanic", "Panic", Panic(inst)),
        fright("ShouldAvoidElectricFence", "AvoidElectricFence", AvoidElectricFence(inst)),
        WhileNode(Bind(should_chase, self), "BreakFormation", fight),
        WhileNode(Bind(should_hold_formation, inst), "HoldFormation", stand_guard),
        Wander(inst, GetQueenPos, WANDER_DIST),
    }, THINK_PERIOD))
end

return BeeGuardBrain
