require("behaviours/doaction")
require("behaviours/runaway")
require("behaviours/wander")
local BrainCommon = require("brains/braincommon")
local Targets = require("brains/common/targets")

local THINK_PERIOD = 0.25
local STARTLE_DIST, STARTLE_SAFE_DIST, WARY_DIST, WARY_SAFE_DIST = 3, 6, 5, 10
local SEE_BAIT_DIST, MAX_WANDER_DIST = 20, 20
local HUNTERS = { tags = { "scarytoprey" }, notags = { "INLIMBO", "NOCLICK", "rabbitdisguise" } }
local FINDFOOD_CANT_TAGS = { "INLIMBO", "outofreach" }

local function is_held(item)
    return item.components.inventoryitem ~= nil and item.components.inventoryitem:IsHeld()
end

local function eat_food_action(inst)
    local bait = FindEntity(inst, SEE_BAIT_DIST, function(item)
        return item.components.bait and inst.components.eater:CanEat(item) and not item:HasTag("planted")
            and item:IsOnPassablePoint() and item:GetCurrentPlatform() == inst:GetCurrentPlatform()
    end, nil, FINDFOOD_CANT_TAGS)
    if bait == nil then return nil end
    local meal = BufferedAction(inst, bait, ACTIONS.EAT)
    function meal.validfn() return not is_held(bait) end
    return meal
end

local RabbitBrain = Class(Brain, function(self, inst)
    Brain._ctor(self, inst)
end)

function RabbitBrain:OnStart()
    local inst = self.inst
    local function go_home() return DoAction(inst, Targets.GoHomeAction, "go home", true) end
    self.bt = BT(inst, PriorityNode({
        BrainCommon.PanicTrigger(inst),
        BrainCommon.ElectricFencePanicTrigger(inst),
        RunAway(inst, HUNTERS, STARTLE_DIST, STARTLE_SAFE_DIST),
        RunAway(inst, HUNTERS, WARY_DIST, WARY_SAFE_DIST, nil, true),
        EventNode(inst, "gohome", go_home()),
        WhileNode(function() return not TheWorld.state.isday end, "IsNight", go_home()),
        WhileNode(function() return TheWorld.state.isspring end, "IsSpring", go_home()),
        DoAction(inst, eat_food_action),
        Wander(inst, Targets.Location("home"), MAX_WANDER_DIST),
    }, THINK_PERIOD))
end

return RabbitBrain
