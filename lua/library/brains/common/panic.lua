require("behaviours/avoidelectricfence")
require("behaviours/chattynode")
require("behaviours/panic")

local LOYALTY_TEST_PERIOD = 3

local function IsInPain(inst)
    local health, hauntable = inst.components.health, inst.components.hauntable
    return health and (health.takingfiredamage or health:GetLunarBurnFlags() ~= 0) or hauntable and hauntable.panic
end

local function IsFencedIn(inst)
    return inst.panic_electric_field ~= nil
end

local function IsShadowSpooked(inst)
    return inst._shadow_creature_panic_task ~= nil
end

local function HasSwallowedIpecac(inst)
    return inst:HasDebuff("ipecacsyrup_buff")
end

local function TestLoyalty(inst, chance)
    local follower = inst.components.follower
    local leader = follower and follower:GetLeader()
    if leader and follower:GetLoyaltyPercent() > 0
        and TryLuckRoll(leader, chance, LuckFormulas.LoseFollowerOnPanic) then
        follower:SetLeader(nil)
    end
end

--- Panics for as long as a giant's roar ("epicscare") lasts, and drops the combat target.
---@param inst table
---@param loseloyaltychance? number chance, every few seconds, of deserting the leader
---@param chatty? string lines to cry out
---@return BehaviourNode
local function PanicWhenScared(inst, loseloyaltychance, chatty)
    local calm_at, was_scared = 0, false
    local function OnScare(_, data)
        calm_at = math.max(calm_at, GetTime() + data.duration + math.random())
    end
    local function IsScared()
        local scared = GetTime() < calm_at
        if scared ~= was_scared and inst.components.combat then inst.components.combat:SetTarget(nil) end
        was_scared = scared
        return scared
    end

    local panic = chatty and ChattyNode(inst, chatty, Panic(inst)) or Panic(inst)
    if (loseloyaltychance or 0) > 0 then
        local waver = ActionNode(function() TestLoyalty(inst, loseloyaltychance) end)
        panic = ParallelNode({ panic, LoopNode({ WaitNode(LOYALTY_TEST_PERIOD), waver }) })
    end
    local branch = WhileNode(IsScared, "PanicScared", panic)
    inst:ListenForEvent("epicscare", OnScare)
    function branch.OnStop() inst:RemoveEventCallback("epicscare", OnScare) end
    return branch
end

return function(BrainCommon)
    local function AddTrigger(trigger, name, test_name, test, behaviour)
        BrainCommon[test_name] = test
        BrainCommon[trigger] = function(inst)
            return WhileNode(function() return BrainCommon[test_name](inst) end, name or trigger, _G[behaviour](inst))
        end
    end
    AddTrigger("PanicTrigger", nil, "ShouldTriggerPanic", IsInPain, "Panic")
    AddTrigger("PanicTriggerShadowCreature", nil, "ShouldTriggerPanicShadowCreature", IsShadowSpooked, "Panic")
    AddTrigger("IpecacsyrupPanicTrigger", nil, "IsUnderIpecacsyrupEffect", HasSwallowedIpecac, "Panic")
    AddTrigger("ElectricFencePanicTrigger", "ElectricShock", "ShouldAvoidElectricFence", IsFencedIn,
        "AvoidElectricFence")
    BrainCommon.PanicWhenScared = PanicWhenScared

    function BrainCommon.HasElectricFencePanicTriggerNode(inst)
        return inst._has_electric_fence_panic_trigger
    end
end
