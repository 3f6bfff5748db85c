require("behaviours/faceentity")
require("behaviours/runaway")
local Targets = require("brains/common/targets")

local TOO_CLOSE_DIST, SAFE_DIST, WATCH_DIST = 5, 8, 12
local COMBAT_TIMEOUT = 6

local function lately(time)
    return time ~= nil and GetTime() < time + COMBAT_TIMEOUT
end

local function threatens_owner(inst, other)
    local owner, combat = Targets.Leader(inst), other:IsValid() and other.components.combat
    local own = owner and owner.components.combat
    if not (own and combat) or other == owner then return false end
    local group = other.components.grouptargeter
    if combat:TargetIs(owner) or group and group:IsTargeting(owner) then return true end
    if not owner:IsNear(other, WATCH_DIST) then return false end
    return combat:HasTarget() and owner:IsNear(other, TOO_CLOSE_DIST)
        or own:IsRecentTarget(other) and lately(own.lastdoattacktime)
        or own.lastattacker == other and lately(own.lastwasattackedtime)
end

--- Backs away from a fight that the owner is in, and watches it from there.
---@param brain Brain
---@return BehaviourNode
return function(brain)
    local inst = brain.inst
    local function notice(other)
        if not threatens_owner(inst, other) then return false end
        inst:PushEvent("critter_avoidcombat", { avoid = true })
        brain.runawayfrom = other
        return true
    end
    local function fight_goes_on()
        local foe = brain.runawayfrom
        if foe == nil then return false end
        if foe:IsValid() and inst:IsNear(foe, WATCH_DIST) and threatens_owner(inst, foe) then return true end
        inst:PushEvent("critter_avoidcombat", { avoid = false })
        brain.runawayfrom = nil
        return false
    end
    local fighters = { tags = { "_combat", "_health" }, notags = { "wall", "INLIMBO" }, fn = notice }
    return PriorityNode({
        RunAway(inst, fighters, TOO_CLOSE_DIST, SAFE_DIST),
        WhileNode(fight_goes_on, "Is Near Combat", FaceEntity(inst, Targets.Leader, Targets.IsLeader)),
    })
end
