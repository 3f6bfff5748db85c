require("behaviours/doaction")
require("behaviours/faceentity")
require("behaviours/follow")
require("behaviours/leash")
require("behaviours/panic")
require("behaviours/runaway")
require("behaviours/standstill")
require("behaviours/wander")
local AvoidCombat = require("brains/kitcoon/avoidcombat")
local Play = require("brains/kitcoon/play")
local Targets = require("brains/common/targets")
local Bind, GetOwner = Targets.Bind, Targets.Leader

local THINK_PERIOD = 0.25
local TARGET_FOLLOW_DIST, MAX_FOLLOW_DIST = 2.5, 4.5
local DEN_LEASH_MAX_DIST, DEN_LEASH_RETURN_DIST, DEN_WANDER_DIST = 14, 5, 10
local SCARY_DIST, SAFE_DIST = 6, 10
local AFFECTION_WAIT = 4
local SCARY = { tags = { "scarytoprey" }, notags = { "player" } }

local function GetDen(inst)
    return inst.components.entitytracker:GetEntity("home")
end
local GetDenPos = Targets.PositionOf(GetDen)

local function IsBeingNamed(inst)
    return inst.is_being_named
end

local function ShouldPanic(inst)
    local burnable = GetDen(inst) and GetDen(inst).components.burnable
    return inst.components.timer:TimerExists("panic") or burnable ~= nil and burnable:IsBurning()
end

local function OwnerIsClose(inst)
    return GetOwner(inst) ~= nil and GetOwner(inst):IsNear(inst, MAX_FOLLOW_DIST)
end

local function LoveOwner(inst)
    local owner = not inst.sg:HasStateTag("busy") and GetOwner(inst)
    local due = GetTime() - (inst.sg.mem.prevnuzzletime or 0) > TUNING.CRITTER_NUZZLE_DELAY
    if owner and due and not owner:HasTag("playerghost")
        and TryLuckRoll(owner, TUNING.CRITTER_NUZZLE_CHANCE, LuckFormulas.CritterNuzzle) then
        return BufferedAction(inst, owner, ACTIONS.NUZZLE)
    end
end

local function GetFollowToy(inst)
    local toy = inst._toy_follow_target
    return toy and toy:IsValid() and not toy:IsInLimbo() and toy or nil
end

local function WatchingMinigame(inst)
    local participator = GetOwner(inst) and GetOwner(inst).components.minigame_participator
    return participator and participator:GetMinigame()
end

local function WatchDistance(field)
    return function(inst)
        local game = WatchingMinigame(inst)
        return game and game.components.minigame[field] or 0
    end
end

local function Spectate(inst)
    return WhileNode(Bind(WatchingMinigame, inst), "Watching Game", PriorityNode({
        Follow(inst, WatchingMinigame, WatchDistance("watchdist_min"), WatchDistance("watchdist_target"),
            WatchDistance("watchdist_max")),
        RunAway(inst, "minigame_participator", 5, 7),
        FaceEntity(inst, WatchingMinigame, WatchingMinigame),
    }))
end

local function AsPet(brain)
    local inst = brain.inst
    return WhileNode(Bind(GetOwner, inst), "Has Owner", PriorityNode({
        AvoidCombat(brain),
        Spectate(inst),
        Play.WithPlaymate(brain),
        Follow(inst, GetOwner, 0, TARGET_FOLLOW_DIST, MAX_FOLLOW_DIST),
        FailIfRunningDecorator(FaceEntity(inst, GetOwner, Targets.IsLeader)),
        WhileNode(Bind(OwnerIsClose, inst), "Affection",
            SequenceNode({ WaitNode(AFFECTION_WAIT), DoAction(inst, LoveOwner) })),
        StandStill(inst),
    }))
end

local KitcoonBrain = Class(Brain, function(self, inst)
    Brain._ctor(self, inst)
end)

function KitcoonBrain:OnStart()
    local inst = self.inst
    self.bt = BT(inst, PriorityNode({
        StandStill(inst, IsBeingNamed, IsBeingNamed),
        WhileNode(Bind(ShouldPanic, inst), "Should Panic", Panic(inst)),
        AsPet(self),
        Follow(inst, GetFollowToy, 0, 0.5, 1),
        Leash(inst, GetDenPos, DEN_LEASH_MAX_DIST, DEN_LEASH_RETURN_DIST, true),
        RunAway(inst, SCARY, SCARY_DIST, SAFE_DIST),
        Play.WithToy(inst),
        Play.WithPlaymate(self),
        Wander(inst, GetDenPos, DEN_WANDER_DIST, { minwaittime = 2, randwaittime = 4 }),
        Wander(inst, nil, nil, { minwaittime = 5, randwaittime = 8 }),
    }, THINK_PERIOD))
end

return KitcoonBrain
