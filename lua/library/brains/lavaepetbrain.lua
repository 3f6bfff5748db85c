require("behaviours/doaction")
require("behaviours/faceentity")
require("behaviours/follow")
local BrainCommon = require("brains/braincommon")
local Targets = require("brains/common/targets")

local MIN_FOLLOW_DIST, TARGET_FOLLOW_DIST, MAX_FOLLOW_DIST = 0, 5, 8
local FIND_FOOD_ACTION_DIST, CUDDLE_DIST = 12, 2.5
local STARVING, CONTENT = 0.05, 0.5
local BURN_WAIT, CUDDLE_WAIT = 10, 4

local FINDFOOD_MUST_TAGS = { "edible_BURNT", "_inventoryitem" }
local FINDFOOD_CANT_TAGS = { "INLIMBO", "fire", "catchable", "outofreach" }
local MAKE_FOOD_TAGS = { "canlight", "fire", "smolder" }
local NO_MAKE_FOOD_TAGS = { "INLIMBO", "_equippable", "outofreach" }
for _, fuel in pairs(FUELTYPE) do
    if fuel ~= FUELTYPE.USAGE then table.insert(NO_MAKE_FOOD_TAGS, fuel .. "_fueled") end
end

local function get_owner(inst)
    local leader = Targets.Leader(inst)
    return leader and not leader:HasTag("pocketdimension_container") and leader or nil
end

local function is_owner(inst, target)
    return get_owner(inst) == target
end

-- A DoAction that performs `action` on whatever `Find` returns, unless the pet is busy.
local function act_on(inst, action, Find)
    return DoAction(inst, function()
        local target = not inst.sg:HasStateTag("busy") and Find(inst)
        return target and BufferedAction(inst, target, action) or nil
    end)
end

local function carried_food(inst)
    return inst.components.inventory:FindItem(function(item) return inst.components.eater:CanEat(item) end)
end

local function can_pickup(item)
    return item.components.inventoryitem.canbepickedup and item:IsOnValidGround()
end

local function loose_food(inst)
    return FindEntity(inst, FIND_FOOD_ACTION_DIST, can_pickup, FINDFOOD_MUST_TAGS, FINDFOOD_CANT_TAGS)
end

local function something_to_burn(inst)
    return FindEntity(inst, FIND_FOOD_ACTION_DIST, nil, nil, NO_MAKE_FOOD_TAGS, MAKE_FOOD_TAGS)
end

local function owner_to_cuddle(inst)
    local owner = get_owner(inst)
    return owner and owner:HasTag("player") and inst.components.hunger:GetPercent() > CONTENT
        and TryLuckRoll(owner, TUNING.CRITTER_NUZZLE_CHANCE, LuckFormulas.CritterNuzzle) and owner
end

local LavaePetBrain = Class(Brain, function(self, inst)
    Brain._ctor(self, inst)
end)

function LavaePetBrain:OnStart()
    local inst = self.inst
    local function is_starving() return inst.components.hunger:GetPercent() < STARVING end
    local function owner_is_close() return get_owner(inst) ~= nil and get_owner(inst):IsNear(inst, CUDDLE_DIST) end

    self.bt = BT(inst, PriorityNode({
        BrainCommon.PanicTrigger(inst),
        WhileNode(is_starving, "STARVING BABY ALERT!", PriorityNode({
            act_on(inst, ACTIONS.EAT, carried_food),
            act_on(inst, ACTIONS.PICKUP, loose_food),
            SequenceNode({ act_on(inst, ACTIONS.NUZZLE, something_to_burn), WaitNode(BURN_WAIT) }),
        })),
        Follow(inst, get_owner, MIN_FOLLOW_DIST, TARGET_FOLLOW_DIST, MAX_FOLLOW_DIST),
        act_on(inst, ACTIONS.EAT, carried_food),
        FailIfRunningDecorator(FaceEntity(inst, get_owner, is_owner)),
        WhileNode(owner_is_close, "Owner Is Close",
            SequenceNode({ WaitNode(CUDDLE_WAIT), act_on(inst, ACTIONS.NUZZLE, owner_to_cuddle) })),
    }))
end

return LavaePetBrain
