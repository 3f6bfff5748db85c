require("stategraphs/commonstates")
local Parts, Scene = require("stategraphs/common/parts"), require("stategraphs/common/scene")

local SPIKE_RING_RADIUS, SPIKE_FAN_HALF_ANGLE, SPIKE_OVERSHOOT = 5, 50, 1

local function is_in_fan(inst, victim)
    local bearing = inst:GetAngleToPoint(victim.Transform:GetWorldPosition())
    return DiffAngle(bearing, inst.Transform:GetRotation()) < SPIKE_FAN_HALF_ANGLE
end

local function raise_spikes(inst)
    local struck = {}
    Scene.StrikeArea(inst, 0, SPIKE_RING_RADIUS, struck)
    Scene.StrikeArea(inst, 0, TUNING.DEERCLOPS_ATTACK_RANGE + SPIKE_OVERSHOOT, struck, is_in_fan)
    if next(struck) == nil then inst:PushEvent("onmissother", { target = inst.sg.statemem.original_target }) end

    local action = inst.bufferedaction
    if action == nil or action.action ~= ACTIONS.HAMMER then return end
    local workable = action.target and action.target:IsValid() and action.target.components.workable
    inst:ClearBufferedAction()
    if workable and workable:CanBeWorked() and workable:GetWorkAction() == ACTIONS.HAMMER then
        workable:Destroy(inst)
    end
end

local function track_target(inst)
    local target = inst.sg.statemem.target
    if target and target:IsValid() then inst:ForceFacePoint(target.Transform:GetWorldPosition()) end
end

local function is_free(inst)
    return not (inst.sg:HasStateTag("busy") or Parts.IsDead(inst))
end

local events = {
    CommonHandlers.OnLocomote(false, true),
    CommonHandlers.OnSleepEx(),
    CommonHandlers.OnWakeEx(),
    CommonHandlers.OnFreeze(),
    CommonHandlers.OnElectrocute(),
    CommonHandlers.OnAttacked(),
    CommonHandlers.OnDeath(),
    CommonHandlers.OnSink(),
    CommonHandlers.OnFallInVoid(),
    CommonHandlers.OnCorpseChomped(),
    EventHandler("doattack", function(inst, data)
        if is_free(inst) then inst.sg:GoToState("attack", data.target or inst.components.combat.target) end
    end),
    EventHandler("doicegrow", function(inst)
        local memory = inst.sg.mem
        local lacks_ice = memory.noice or memory.noeyeice
        if lacks_ice and is_free(inst) and not inst.components.burnable:IsBurning() then
            inst.sg:GoToState("icegrow")
        end
    end),
}

local states = {
    Scene.State({
        name = "attack", anim = "atk", tags = { "attack", "busy" },
        onenter = function(inst, target)
            Scene.StartAttack(inst, target)
            inst.sg.statemem.original_target = target
        end,
        onupdate = track_target,
        timeline = {
            FrameEvent(16, function(inst) inst.sg.statemem.target = nil end),
            FrameEvent(34, raise_spikes),
            Scene.Untag(35, "attack"),
            Scene.Tag(51, "caninterrupt"),
            Scene.Untag(56, "busy"),
        },
    }),
    Scene.State({
        name = "taunt", anim = "taunt",
        onenter = function(inst)
            inst.components.combat.battlecryenabled = false
            if inst.bufferedaction and inst.bufferedaction.action == ACTIONS.GOHOME then
                inst:PerformBufferedAction()
            end
        end,
        timeline = { Scene.Tag(43, "caninterrupt"), Scene.Untag(46, "busy") },
    }),
    Scene.State({ name = "gohome", anim = "taunt", onenter = function(inst) inst:ClearBufferedAction() end }),
    Scene.State({
        name = "hit", anim = "hit", tags = { "hit", "busy" },
        onenter = CommonHandlers.UpdateHitRecoveryDelay,
        timeline = { Scene.Untag(10, "busy") },
    }),
    Scene.State({
        name = "icegrow", anim = "ice_grow", tags = { "icegrow", "busy" }, next = false,
        timeline = { FrameEvent(13, function(inst) inst.sg.mem.noice = nil end), FrameEvent(35, function(inst)
            inst.sg.statemem.groweyeice = inst.sg.mem.noeyeice and not inst.components.combat:HasTarget()
        end) },
        events = { EventHandler("animover", function(inst)
            inst.sg:GoToState(inst.sg.statemem.groweyeice and "icegrow2" or "icegrow_pst")
        end) },
    }),
    Scene.State({
        name = "icegrow2", anim = "ice_grow_2", next = "icegrow_pst",
        timeline = { FrameEvent(3, function(inst) inst.sg.mem.noeyeice = nil end) },
    }),
    Scene.State({
        name = "icegrow_pst", anim = "ice_grow_pst",
        timeline = {
            Scene.Tag(12, "caninterrupt"), FrameEvent(14, function(inst) inst.sg:GoToState("idle", true) end),
        },
    }),
    Scene.State({
        name = "death", anim = "death", tags = { "dead", "busy", "noattack" }, next = false,
        onenter = RemovePhysicsColliders,
        timeline = { FrameEvent(48, function(inst) inst:DropDeathLoot() end) },
        events = { CommonHandlers.OnCorpseDeathAnimOver() },
    }),
}

CommonStates.AddInitState(states)
CommonStates.AddIdle(states)
CommonStates.AddWalkStates(states)
CommonStates.AddSleepExStates(states, {
    waketimeline = { Scene.Untag(42, "nosleep"), Scene.Tag(42, "caninterrupt"), Scene.Untag(49, "busy") },
})
CommonStates.AddFrozenStates(states)
CommonStates.AddElectrocuteStates(states)
CommonStates.AddSinkAndWashAshoreStates(states)
CommonStates.AddVoidFallStates(states)
CommonStates.AddCorpseStates(states)

return StateGraph("deerclops", states, events, "init",
    { ActionHandler(ACTIONS.HAMMER, "attack"), ActionHandler(ACTIONS.GOHOME, "taunt") })
