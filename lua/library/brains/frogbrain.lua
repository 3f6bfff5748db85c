require("behaviours/chaseandattack")
require("behaviours/doaction")
require("behaviours/standstill")
require("behaviours/wander")
local BrainCommon = require("brains/braincommon")
local Targets = require("brains/common/targets")

local THINK_PERIOD, MAX_CHASE_TIME, MAX_WANDER_DIST = 0.25, 8, 20

local function should_go_home()
    return TheWorld.state.isnight or TheWorld.state.iswinter
end

local function is_idle(inst)
    return inst.sg:HasStateTag("idle")
end

local FrogBrain = Class(Brain, function(self, inst)
    Brain._ctor(self, inst)
end)

function FrogBrain:OnStart()
    local inst = self.inst
    self.bt = BT(inst, PriorityNode({
        BrainCommon.PanicTrigger(inst),
        BrainCommon.ElectricFencePanicTrigger(inst),
        ChaseAndAttack(inst, MAX_CHASE_TIME),
        WhileNode(should_go_home, "ShouldGoHome", DoAction(inst, Targets.GoHomeAction, "go home", true)),
        WhileNode(function() return inst.islunar or not TheWorld.state.isnight end, "ShouldWanderSleepTest",
            Wander(inst, Targets.Location("home"), MAX_WANDER_DIST)),
        StandStill(inst, is_idle),
    }, THINK_PERIOD))
end

return FrogBrain
