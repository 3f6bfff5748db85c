require("behaviours/wander")

local TIME_TO_SEEK_SALT, RANGE_MARGIN = 16, 0.75
local SALTLICK_TAGS, SPOILED_TAGS = { "saltlick" }, { "INLIMBO", "fire", "burnt" }

local function forget(inst)
    if inst._brainsaltlick == nil then return end
    inst._brainsaltlick = nil
    inst:RemoveEventCallback("saltlick_placed", forget)
end

local function is_usable(lick)
    return lick ~= nil and lick:IsValid() and lick:HasTag("saltlick") and not lick:IsInLimbo()
        and not lick:HasTag("burnt") and not (lick.components.burnable and lick.components.burnable:IsBurning())
end

local function find_saltlick(inst)
    if is_usable(inst._brainsaltlick) then return true end
    forget(inst)
    inst._brainsaltlick = FindEntity(inst, TUNING.SALTLICK_CHECK_DIST, nil, SALTLICK_TAGS, SPOILED_TAGS)
    if inst._brainsaltlick then inst:ListenForEvent("saltlick_placed", forget) end
    return inst._brainsaltlick ~= nil
end

---@param inst table
---@return boolean
local function should_seek_salt(inst)
    local lick, timer = inst._brainsaltlick, inst.components.timer
    return lick ~= nil and timer ~= nil and lick:IsValid() and (timer:GetTimeLeft("salt") or 0) < TIME_TO_SEEK_SALT
end

local function anchor_point(inst)
    local lick = inst._brainsaltlick
    return (lick and lick:IsValid() and lick or inst):GetPosition()
end

local function range(inst)
    local timer = inst.components.timer
    local craving = (timer and timer:GetTimeLeft("salt") or 0) < TIME_TO_SEEK_SALT
    return (craving and TUNING.SALTLICK_USE_DIST or TUNING.SALTLICK_CHECK_DIST) * RANGE_MARGIN
end

--- Wanders near a salt lick, and right beside it when the "salt" timer runs low.
---@param inst table
---@return BehaviourNode
local function anchor_to_saltlick(inst)
    local branch = WhileNode(function() return find_saltlick(inst) end, "Stay Near Salt", Wander(inst, anchor_point,
        range))
    function branch.OnStop() forget(inst) end
    return branch
end

return function(BrainCommon)
    BrainCommon.ShouldSeekSalt, BrainCommon.AnchorToSaltlick = should_seek_salt, anchor_to_saltlick
end
