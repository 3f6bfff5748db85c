require("behaviours/doaction")
require("behaviours/faceentity")
require("behaviours/follow")
require("behaviours/leash")
require("behaviours/panic")
require("behaviours/runaway")
require("behaviours/standstill")
require("behaviours/wander")
local avoid_combat = require("brains/kitcoon/avoidcombat")
local Play = require("brains/kitcoon/play")
local Targets = require("brains/common/targets")
local Bind, GetOwner = Targets.Bind, Targets.Leader

local THINK_PERIOD = 0.25
local TARGET_FOLLOW_DIST, MAX_FOLLOW_DIST = 2.5, 4.5
local DEN_LEASH_MAX_DIST, DEN_LEASH_RETURN_DIST, DEN_WANDER_DIST = 14, 5, 10
local SCARY_DIST, SAFE_DIST = 6, 10
local AFFECTION_WAIT = 4
local SCARY = { tags = { "scarytoprey" }, notags = { "player" } }

local function get_den(inst)
    return inst.components.entitytracker:GetEntity("home")
end
local GetDenPos = Targets.PositionOf(get_den)

local function is_being_named(inst)
    return inst.is_being_named
end

local function should_panic(inst)
    local burnable = get_den(inst) and get_den(inst).components.burnable
    return inst.components.timer:TimerExists("panic") or burnable ~= nil and burnable:IsBurning()
end

local function owner_is_close(inst)
    return GetOwner(inst) ~= nil and GetOwner(inst):IsNear(inst, MAX_FOLLOW_DIST)
end

local function love_owner(inst)
    local owner = not inst.sg:HasStateTag("busy") and GetOwner(inst)
    local due = GetTime() - (inst.sg.mem.prevnuzzletime or 0) > TUNING.CRITTER_NUZZLE_DELAY
    if owner and due and not owner:HasTag("playerghost")
        and TryLuckRoll(owner, TUNING.CRITTER_NUZZLE_CHANCE, LuckFormulas.CritterNuzzle) then
        return BufferedAction(inst, owner, ACTIONS.NUZZLE)
    end
end

local function get_follow_toy(inst)
    local toy = inst._toy_follow_target
    return toy and toy:IsValid() and not toy:IsInLimbo() and toy or nil
end

local function watching_minigame(inst)
    local participator = GetOwner(inst) and GetOwner(inst).components.minigame_participator
    return participator and participator:GetMinigame()
end

local function watch_distance(field)
    return function(inst)
        local game = watching_minigame(inst)
        return game and game.components.minigame[field] or 0
    end
end

local function spectate(inst)
    return WhileNode(Bind(watching_minigame, inst), "Watching Game", PriorityNode({
        Follow(inst, watching_minigame, watch_distance("watchdist_min"), watch_distance("watchdist_target"),
            watch_distance("watchdist_max")),
        RunAway(inst, "minigame_participator", 5, 7),
        FaceEntity(inst, watching_minigame, watching_minigame),
    }))
end

local function as_pet(brain)
    local inst = brain.inst
    return WhileNode(Bind(GetOwner, inst), "Has Owner", PriorityNode({
        avoid_combat(brain),
        spectate(inst),
        Play.WithPlaymate(brain),
        Follow(inst, GetOwner, 0, TARGET_FOLLOW_DIST, MAX_FOLLOW_DIST),
        FailIfRunningDecorator(FaceEntity(inst, GetOwner, Targets.IsLeader)),
        WhileNode(Bind(owner_is_close, inst), "Affection",
            SequenceNode({ WaitNode(AFFECTION_WAIT), DoAction(inst, love_owner) })),
        StandStill(inst),
    }))
end

local KitcoonBrain = Class(Brain, function(self, inst)
    Brain._ctor(self, inst)
end)

function KitcoonBrain:OnStart()
    local inst = self.inst
    self.bt = BT(inst, PriorityNode({
        StandStill(inst, is_being_named, is_being_named),
        WhileNode(Bind(should_panic, inst), "Should Panic", Panic(inst)),
        as_pet(self),
        Follow(inst, get_follow_toy, 0, 0.5, 1),
        Leash(inst, GetDenPos, DEN_LEASH_MAX_DIST, DEN_LEASH_RETURN_DIST, true),
        RunAway(inst, SCARY, SCARY_DIST, SAFE_DIST),
        Play.WithToy(inst),
        Play.WithPlaymate(self),
        Wander(inst, GetDenPos, DEN_WANDER_DIST, { minwaittime = 2, randwaittime = 4 }),
        Wander(inst, nil, nil, { minwaittime = 5, randwaittime = 8 }),
    }, THINK_PERIOD))
end

return KitcoonBrain
