require("behaviours/doaction")
require("behaviours/runaway")
require("behaviours/wander")

local THINK_PERIOD = 0.25
local SEE_FOOD_DIST = 12
local SEE_PLAYER_DIST, SAFE_DIST = 5, 10
local FOOD_TAGS, HIDDEN_TAGS = { "_inventoryitem" }, { "INLIMBO" }

local function IsBerries(item)
    return item.prefab == "berries"
end

local function EatBerries(inst)
    if inst.sg:HasStateTag("busy") then return nil end
    local food = FindEntity(inst, SEE_FOOD_DIST, IsBerries, FOOD_TAGS, HIDDEN_TAGS)
    return food and BufferedAction(inst, food, ACTIONS.EAT) or nil
end

local ScampBrain = Class(Brain, function(self, inst)
    Brain._ctor(self, inst)
end)

function ScampBrain:OnStart()
    -- The most urgent behaviour comes first.
    local root = PriorityNode({
        RunAway(self.inst, "scarytoprey", SEE_PLAYER_DIST, SAFE_DIST),
        DoAction(self.inst, EatBerries, "Eat berries"),
        Wander(self.inst),
    }, THINK_PERIOD)
    self.bt = BT(self.inst, root)
end

return ScampBrain
