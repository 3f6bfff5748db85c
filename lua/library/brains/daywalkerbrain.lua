require("behaviours/chaseandattack")
require("behaviours/faceentity")
require("behaviours/leash")
require("behaviours/runaway")
require("behaviours/wander")
local Targets = require("brains/common/targets")
local Bind = Targets.Bind

local THINK_PERIOD = 0.5
local RUN_AWAY_DIST, STOP_RUN_AWAY_DIST = 8, 13
local MIN_STALK_TIME, MAX_STALK_CHASE_TIME, RESET_COMBAT_DELAY = 2, 4, 10
local LEASH_DIST, LEASH_RETURN_DIST = 16, 2
local STRAFE = { near_dist = 4, near_angle = 135, far_angle = 75, stride = 10, commitment = 30 }

local HUNTER_PARAMS = {
    tags = { "_combat" },
    notags = { "INLIMBO", "playerghost", "invisible", "hidden", "flight", "shadowcreature" },
    oneoftags = { "character", "monster", "largecreature", "shadowminion" },
    fn = function(other, inst)
        return other.components.combat:TargetIs(inst) or other:HasAnyTag("character", "monster", "shadowminion")
    end,
}

local function set_recovery(inst, active, special)
    inst.hit_recovery = active and special or TUNING.DAYWALKER_HIT_RECOVERY
    return active
end

local function should_dodge(inst)
    local combat = inst.components.combat
    local dodging = combat:HasTarget() and combat:InCooldown() and not inst:IsStalking()
    return set_recovery(inst, dodging, TUNING.DAYWALKER_DODGE_HIT_RECOVERY)
end

local function should_stalk(inst)
    local combat = inst.components.combat
    local stalking = inst:IsStalking() and (combat:InCooldown() or not combat:HasTarget())
    return set_recovery(inst, stalking, TUNING.DAYWALKER_STALK_HIT_RECOVERY)
end

local function should_chase(inst)
    return set_recovery(inst, inst.components.combat:HasTarget() and not inst.components.combat:InCooldown())
end

local function stalk_or_strike(inst)
    local combat = inst.components.combat
    if inst.canstalk and not inst.components.timer:TimerExists("stalk_cd") then inst:SetStalking(combat.target) end
    if inst:IsStalking() then return inst:StartAttackCooldown() end
    combat:ResetCooldown()
end

-- Circles the prey, drifting outwards when close and inwards when far.
local function do_stalking(inst)
    local prey = inst:GetStalking()
    if prey == nil then return nil end
    local distance = math.clamp(math.sqrt(inst:GetDistanceSqToInst(prey)), STRAFE.near_dist, RUN_AWAY_DIST)
    local swing = Remap(distance, STRAFE.near_dist, RUN_AWAY_DIST, STRAFE.near_angle, STRAFE.far_angle)
    local toward, facing = inst:GetAngleToPoint(prey.Transform:GetWorldPosition()), inst.Transform:GetRotation()
    local left, right = DiffAngle(facing, toward + swing), DiffAngle(facing, toward - swing)
    local goes_left = left < right
    if math.min(left, right) >= STRAFE.commitment then goes_left = math.random() < 0.5 end
    local heading = (toward + (goes_left and swing or -swing)) * DEGREES
    return inst:GetPosition() + Vector3(math.cos(heading), 0, -math.sin(heading)) * STRAFE.stride
end

local function is_stalking_far(inst)
    return inst:GetStalking() ~= nil and not inst:IsNear(inst:GetStalking(), RUN_AWAY_DIST)
end

local function is_stalking_too_close(inst)
    return inst:GetStalking() ~= nil and inst:IsNear(inst:GetStalking(), TUNING.DAYWALKER_ATTACK_RANGE)
end

local function after(seconds, fn)
    return SequenceNode({ WaitNode(seconds), ActionNode(fn) })
end

local function kiting(inst)
    return WhileNode(Bind(should_dodge, inst), "Kiting", PriorityNode({
        RunAway(inst, HUNTER_PARAMS, RUN_AWAY_DIST, STOP_RUN_AWAY_DIST),
        NotDecorator(ActionNode(Bind(stalk_or_strike, inst))),
    }, THINK_PERIOD))
end

local function stalking_node(inst)
    local wait_for_opening = SequenceNode({
        ParallelNodeAny({ WaitNode(MIN_STALK_TIME), ConditionWaitNode(Bind(is_stalking_far, inst)) }),
        ConditionWaitNode(Bind(is_stalking_too_close, inst)),
        ActionNode(function() inst.components.combat:ResetCooldown() end),
    })
    return WhileNode(Bind(should_stalk, inst), "Stalking",
        ParallelNode({ wait_for_opening, Leash(inst, do_stalking, 0, 0, false) }))
end

local function chasing(inst)
    local creep_up = ParallelNodeAny({
        after(MAX_STALK_CHASE_TIME, function() inst:SetStalking(nil) end),
        ChaseAndAttack(inst, nil, nil, nil, nil, true),
    })
    return WhileNode(Bind(should_chase, inst), "Chase", PriorityNode({
        WhileNode(Bind(inst.IsStalking, inst), "Stalking Chase", creep_up),
        ChaseAndAttack(inst),
    }, THINK_PERIOD))
end

local function prowling(inst)
    local roam = PriorityNode({
        FailIfSuccessDecorator(Leash(inst, Targets.Location("prison"), LEASH_DIST, LEASH_RETURN_DIST, true)),
        Wander(inst, nil, nil, nil, nil, nil, nil, { should_run = true }),
    }, THINK_PERIOD)
    return ParallelNode({ after(RESET_COMBAT_DELAY, function() inst:SetEngaged(false) end), roam })
end

local DaywalkerBrain = Class(Brain, function(self, inst)
    Brain._ctor(self, inst)
end)

function DaywalkerBrain:OnStart()
    local inst = self.inst
    local function can_think() return not inst.sg:HasAnyStateTag("jumping", "tired") end
    local moods = {
        kiting(inst), stalking_node(inst), chasing(inst), FaceEntity(inst, Targets.Foe, Targets.IsFoe), prowling(inst),
    }
    self.bt = BT(inst, PriorityNode({
        WhileNode(can_think, "<busy state guard>", PriorityNode(moods, THINK_PERIOD)),
    }, THINK_PERIOD))
end

return DaywalkerBrain
