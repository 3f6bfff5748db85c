require("behaviours/doaction")
require("behaviours/runaway")
require("behaviours/wander")
local BrainCommon = require("brains/braincommon")

local THINK_PERIOD = 0.25
local SEE_THREAT_DIST, SAFE_DIST = 5, 10
local LOITER_DIST = 4
local PLANT_TAGS, UNSAFE_TAGS = { "pickable" }, { "INLIMBO", "fire", "thorny" }

local function Home(inst)
    return inst.components.knownlocations:GetLocation("home")
end

local function BearsBerries(plant)
    return plant.components.pickable.product == "berries"
end

local function FindBush(inst)
    local home = Home(inst)
    if home == nil then return nil end
    for _, plant in ipairs(TheSim:FindEntities(home.x, 0, home.z, TUNING.FORAGER.RANGE, PLANT_TAGS, UNSAFE_TAGS)) do
        if BearsBerries(plant) then return plant end
    end
end

local function PickAction(inst)
    local pouch_is_full = inst.components.inventory:Has("berries", TUNING.FORAGER.POUCH_SIZE)
    local bush = not pouch_is_full and FindBush(inst)
    return bush and BufferedAction(inst, bush, ACTIONS.PICK) or nil
end

local function StashAction(inst)
    local haul = inst.components.inventory:GetFirstItemInAnySlot()
    if not (haul and Home(inst)) then return nil end
    local drop = BufferedAction(inst, nil, ACTIONS.DROP, haul, Home(inst))
    drop.options.wholestack = true
    return drop
end

local ForagerBrain = Class(Brain, function(self, inst)
    Brain._ctor(self, inst)
end)

-- The first branch that does not fail runs, so the list is in order of urgency.
function ForagerBrain:OnStart()
    local inst = self.inst
    local function IsFree() return not inst.sg:HasStateTag("busy") end
    self.bt = BT(inst, PriorityNode({
        BrainCommon.PanicTrigger(inst),
        RunAway(inst, "scarytoprey", SEE_THREAT_DIST, SAFE_DIST),
        IfNode(IsFree, "Free to pick", DoAction(inst, PickAction, "Pick berries")),
        IfNode(IsFree, "Free to stash", DoAction(inst, StashAction, "Stash berries")),
        Wander(inst, Home, LOITER_DIST),
    }, THINK_PERIOD))
end

return ForagerBrain
