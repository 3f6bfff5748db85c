require("behaviours/avoidelectricfence")
require("behaviours/chattynode")
require("behaviours/panic")

local LOYALTY_TEST_PERIOD = 3

local function is_in_pain(inst)
    local health, hauntable = inst.components.health, inst.components.hauntable
    return health and (health.takingfiredamage or health:GetLunarBurnFlags() ~= 0) or hauntable and hauntable.panic
end

local function is_fenced_in(inst)
    return inst.panic_electric_field ~= nil
end

local function is_shadow_spooked(inst)
    return inst._shadow_creature_panic_task ~= nil
end

local function has_swallowed_ipecac(inst)
    return inst:HasDebuff("ipecacsyrup_buff")
end

local function test_loyalty(inst, chance)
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
local function panic_when_scared(inst, loseloyaltychance, chatty)
    local calm_at, was_scared = 0, false
    local function on_scare(_, data)
        calm_at = math.max(calm_at, GetTime() + data.duration + math.random())
    end
    local function is_scared()
        local scared = GetTime() < calm_at
        if scared ~= was_scared and inst.components.combat then inst.components.combat:SetTarget(nil) end
        was_scared = scared
        return scared
    end

    local panic = chatty and ChattyNode(inst, chatty, Panic(inst)) or Panic(inst)
    if (loseloyaltychance or 0) > 0 then
        local waver = ActionNode(function() test_loyalty(inst, loseloyaltychance) end)
        panic = ParallelNode({ panic, LoopNode({ WaitNode(LOYALTY_TEST_PERIOD), waver }) })
    end
    local branch = WhileNode(is_scared, "PanicScared", panic)
    inst:ListenForEvent("epicscare", on_scare)
    function branch.OnStop() inst:RemoveEventCallback("epicscare", on_scare) end
    return branch
end

return function(BrainCommon)
    local function add_trigger(trigger, name, test_name, test, behaviour)
        BrainCommon[test_name] = test
        BrainCommon[trigger] = function(inst)
            return WhileNode(function() return BrainCommon[test_name](inst) end, name or trigger, _G[behaviour](inst))
        end
    end
    add_trigger("PanicTrigger", nil, "ShouldTriggerPanic", is_in_pain, "Panic")
    add_trigger("PanicTriggerShadowCreature", nil, "ShouldTriggerPanicShadowCreature", is_shadow_spooked, "Panic")
    add_trigger("IpecacsyrupPanicTrigger", nil, "IsUnderIpecacsyrupEffect", has_swallowed_ipecac, "Panic")
    add_trigger("ElectricFencePanicTrigger", "ElectricShock", "ShouldAvoidElectricFence", is_fenced_in,
        "AvoidElectricFence")
    BrainCommon.PanicWhenScared = panic_when_scared

    function BrainCommon.HasElectricFencePanicTriggerNode(inst)
        return inst._has_electric_fence_panic_trigger
    end
end
