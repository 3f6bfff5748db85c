require("behaviours/doaction")
require("behaviours/leash")
require("behaviours/standstill")
local Targets = require("brains/common/targets")

local FIND_DIST, KEEP_DIST, PLAY_DIST = 4, 8, 2
local OWNER_DIST, TOY_DIST_FROM_DEN = 6, 13
local TOY_TIMEOUT, TOY_RESERVED_TIME = 5, 30
local PLAYMATE_TAGS, PLAYMATE_NO_TAGS = { "kitcoon" }, { "busy" }
local TOY_TAGS = { "cattoyairborne", "cattoy", "catfood" }
local TOY_NO_TAGS =
    { "FX", "NOCLICK", "DECOR", "INLIMBO", "stump", "burnt", "notarget", "flight", "fire", "irreplaceable" }

local Play = {}

local function is_rested(inst)
    return inst.next_play_time == nil or inst.next_play_time <= GetTime()
end

local function target_can_play(target, owner)
    local sleeper = target.components.sleeper
    return (target.IsPlayful == nil or target:IsPlayful()) and is_rested(target) and target:IsOnPassablePoint()
        and not (sleeper and sleeper:IsAsleep()) and (owner == nil or target:IsNear(owner, OWNER_DIST))
end

local function find_playmate(brain)
    local inst, mate = brain.inst, brain.playfultarget
    local owner = Targets.Leader(inst)
    local locomotor = owner and owner.components.locomotor
    if not is_rested(inst) or locomotor and locomotor:WantsToMoveForward() then
        mate = nil
    elseif not (mate and mate:IsValid() and inst:IsNear(mate, KEEP_DIST) and target_can_play(mate, owner)) then
        mate = FindEntity(inst, FIND_DIST, function(other) return target_can_play(other, owner) end, nil,
            PLAYMATE_NO_TAGS, PLAYMATE_TAGS)
    end
    brain.playfultarget = mate
    return mate ~= nil
end

--- Goes up to another kitcoon and starts a game.
---@param brain Brain
---@return BehaviourNode
function Play.WithPlaymate(brain)
    local inst = brain.inst
    return WhileNode(Targets.Bind(find_playmate, brain), "Playful", SequenceNode({ PriorityNode({
        Leash(inst, function() return brain.playfultarget:GetPosition() end, PLAY_DIST, PLAY_DIST),
        ActionNode(function() inst:PushEvent("start_playwithplaymate", { target = brain.playfultarget }) end),
        StandStill(inst),
    }) }))
end

-- Takes the toy's tag off for a while, so that no other cat goes for it.
local function reserve(toy)
    for _, tag in ipairs(TOY_TAGS) do
        if toy:HasTag(tag) then
            toy:RemoveTag(tag)
            toy:DoTaskInTime(TOY_RESERVED_TIME, toy.AddTag, tag)
            return tag
        end
    end
end

local function play_action(inst)
    if not is_rested(inst) or inst.sg:HasStateTag("busy") then return nil end
    local den = inst.components.entitytracker:GetEntity("home")
    local toy = FindEntity(inst, FIND_DIST, function(thing)
        return (den == nil or thing:IsNear(den, TOY_DIST_FROM_DEN)) and thing:IsOnPassablePoint()
    end, nil, TOY_NO_TAGS, TOY_TAGS)
    if toy == nil then return nil end
    local airborne = reserve(toy) == "cattoyairborne"
    inst.next_play_time = GetTime() + TUNING.KITCOON_PLAY_DELAY
    local pounce = BufferedAction(inst, toy, airborne and ACTIONS.CATPLAYAIR or ACTIONS.CATPLAYGROUND)
    pounce:AddSuccessAction(function() inst:PushEvent("on_played_with", toy) end)
    return pounce
end

--- Pounces on a toy or on food nearby.
---@param inst table
---@return BehaviourNode
function Play.WithToy(inst)
    return DoAction(inst, play_action, "play", false, TOY_TIMEOUT)
end

return Play
