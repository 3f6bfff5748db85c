require("behaviours/faceentity")
require("behaviours/follow")
require("behaviours/wander")
local BrainCommon = require("brains/braincommon")
local Targets = require("brains/common/targets")

local THINK_PERIOD = 0.25
local MIN_FOLLOW_DIST, TARGET_FOLLOW_DIST, MAX_FOLLOW_DIST = 0, 6, 12
local MAX_WANDER_DIST = 3

local ChesterBrain = Class(Brain, function(self, inst)
    Brain._ctor(self, inst)
end)

function ChesterBrain:OnStart()
    local inst = self.inst
    self.bt = BT(inst, PriorityNode({
        BrainCommon.PanicTrigger(inst),
        BrainCommon.ElectricFencePanicTrigger(inst),
        Follow(inst, Targets.Leader, MIN_FOLLOW_DIST, TARGET_FOLLOW_DIST, MAX_FOLLOW_DIST),
        FaceEntity(inst, Targets.Leader, Targets.IsLeader),
        Wander(inst, Targets.Location("home"), MAX_WANDER_DIST),
    }, THINK_PERIOD))
end

return ChesterBrain
