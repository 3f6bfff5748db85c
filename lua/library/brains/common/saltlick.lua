require("behaviours/wander")

local TIME_TO_SEEK_SALT, RANGE_MARGIN = 16, 0.75
local SALTLICK_TAGS, SPOILED_TAGS = { "saltlick" }, { "INLIMBO", "fire", "burnt" }

local function Forget(inst)
    if inst._brainsaltlick == nil then return end
    inst._brainsaltlick = nil
    inst:RemoveEventCallback("saltlick_placed", Forget)
end

local function IsUsable(lick)
    return lick ~= nil and lick:IsValid() and lick:HasTag("saltlick") and not lick:IsInLimbo()
        and not lick:HasTag("burnt") and not (lick.components.burnable and lick.components.burnable:IsBurning())
end

local function FindSaltlick(inst)
    if IsUsable(inst._brainsaltlick) then return true end
    Forget(inst)
    inst._brainsaltlick = FindEntity(inst, TUNING.SALTLICK_CHECK_DIST, nil, SALTLICK_TAGS, SPOILED_TAGS)
    if inst._brainsaltlick then inst:ListenForEvent("saltlick_placed", Forget) end
    return inst._brainsaltlick ~= nil
end

---@param inst table
---@return boolean
local function ShouldSeekSalt(inst)
    local lick, timer = inst._brainsaltlick, inst.components.timer
    return lick ~= nil and timer ~= nil and lick:IsValid() and (timer:GetTimeLeft("salt") or 0) < TIME_TO_SEEK_SALT
end

local function AnchorPoint(inst)
    local lick = inst._brainsaltlick
    return (lick and lick:IsValid() and lick or inst):GetPosition()
end

local function Range(inst)
    local timer = inst.components.timer
    local craving = (timer and timer:GetTimeLeft("salt") or 0) < TIME_TO_SEEK_SALT
    return (craving and TUNING.SALTLICK_USE_DIST or TUNING.SALTLICK_CHECK_DIST) * RANGE_MARGIN
end

--- Wanders near a salt lick, and right beside it when the "salt" timer runs low.
---@param inst table
---@return BehaviourNode
local function AnchorToSaltlick(inst)
    local branch = WhileNode(function() return FindSaltlick(inst) end, "Stay Near Salt", Wander(inst, AnchorPoint,
        Range))
    function branch.OnStop() Forget(inst) end
    return branch
end

return function(BrainCommon)
    BrainCommon.ShouldSeekSalt, BrainCommon.AnchorToSaltlick = ShouldSeekSalt, AnchorToSaltlick
end
