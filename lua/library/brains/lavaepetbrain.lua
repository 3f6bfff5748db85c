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

local function GetOwner(inst)
    local leader = Targets.Leader(inst)
    return leader and not leader:HasTag("pocketdimension_container") and leader or nil
end

local function IsOwner(inst, target)
    return GetOwner(inst) == target
end

-- A DoAction that performs `action` on whatever `Find` returns, unless the pet is busy.
local function ActOn(inst, action, Find)
    return DoAction(inst, function()
        local target = not inst.sg:HasStateTag("busy") and Find(inst)
        return target and BufferedAction(inst, target, action) or nil
    end)
end

local function CarriedFood(inst)
    return inst.components.inventory:FindItem(function(item) return inst.components.eater:CanEat(item) end)
end

local function CanPickup(item)
    return item.components.inventoryitem.canbepickedup and item:IsOnValidGround()
end

local function LooseFood(inst)
    return FindEntity(inst, FIND_FOOD_ACTION_DIST, CanPickup, FINDFOOD_MUST_TAGS, FINDFOOD_CANT_TAGS)
end

local function SomethingToBurn(inst)
    return FindEntity(inst, FIND_FOOD_ACTION_DIST, nil, nil, NO_MAKE_FOOD_TAGS, MAKE_FOOD_TAGS)
end

local function OwnerToCuddle(inst)
    local owner = GetOwner(inst)
    return owner and owner:HasTag("player") and inst.components.hunger:GetPercent() > CONTENT
        and TryLuckRoll(owner, TUNING.CRITTER_NUZZLE_CHANCE, LuckFormulas.CritterNuzzle) and owner
end

local LavaePetBrain = Class(Brain, function(self, inst)
    Brain._ctor(self, inst)
end)

function LavaePetBrain:OnStart()
    local inst = self.inst
    local function IsStarving() return inst.components.hunger:GetPercent() < STARVING end
    local function OwnerIsClose() return GetOwner(inst) ~= nil and GetOwner(inst):IsNear(inst, CUDDLE_DIST) end

    self.bt = BT(inst, PriorityNode({
        BrainCommon.PanicTrigger(inst),
        WhileNode(IsStarving, "STARVING BABY ALERT!", PriorityNode({
            ActOn(inst, ACTIONS.EAT, CarriedFood),
            ActOn(inst, ACTIONS.PICKUP, LooseFood),
            SequenceNode({ ActOn(inst, ACTIONS.NUZZLE, SomethingToBurn), WaitNode(BURN_WAIT) }),
        })),
        Follow(inst, GetOwner, MIN_FOLLOW_DIST, TARGET_FOLLOW_DIST, MAX_FOLLOW_DIST),
        ActOn(inst, ACTIONS.EAT, CarriedFood),
        FailIfRunningDecorator(FaceEntity(inst, GetOwner, IsOwner)),
        WhileNode(OwnerIsClose, "Owner Is Close",
            SequenceNode({ WaitNode(CUDDLE_WAIT), ActOn(inst, ACTIONS.NUZZLE, OwnerToCuddle) })),
    }))
end

return LavaePetBrain
