require("stategraphs/commonstates")
local Parts, Scene = require("stategraphs/common/parts"), require("stategraphs/common/scene")

local POUNCE_SPEED, SCARE_TIME = 11, 5
local BODY_CHECK, CLAWS, SLAM = { 0.5, 2 }, { 3, 3 }, { 0.7, 3.3 }

local function blow(inst, damage, area, struck)
    inst.components.combat:SetDefaultDamage(damage)
    Scene.StrikeArea(inst, area[1], area[2], struck)
    inst.components.combat:SetDefaultDamage(TUNING.DAYWALKER_DAMAGE)
    return next(struck) ~= nil
end

local function aim(inst, data)
    local target = data and data.target
    inst:SetStalking(nil)
    if target and target:IsValid() then inst:ForceFacePoint(target.Transform:GetWorldPosition()) end
end

local function commit(inst)
    inst:SetStalking(nil)
    inst:StartAttackCooldown()
end

local function after_pounce(inst)
    local landed = inst.sg.statemem.landed
    inst:DeltaFatigue(landed and TUNING.DAYWALKER_FATIGUE.POUNCE_HIT or TUNING.DAYWALKER_FATIGUE.POUNCE_MISS)
    inst.sg:GoToState(inst:IsFatigued() and "attack_pounce_pst_tired" or "attack_pounce_pst")
end

local function roar(inst)
    inst:SetStalking(nil)
    inst.components.timer:StopTimer("roar_cd")
    inst.components.timer:StartTimer("roar_cd", TUNING.DAYWALKER_ROAR_CD)
end

local function when_free(event, Choose)
    return EventHandler(event, function(inst, data)
        if not (inst.defeated or inst.sg:HasStateTag("busy")) then inst.sg:GoToState(Choose(inst), data) end
    end)
end

local flinch = CommonHandlers.OnAttacked()
local events = {
    CommonHandlers.OnLocomote(true, true),
    CommonHandlers.OnElectrocute(),
    CommonHandlers.OnSink(),
    CommonHandlers.OnFallInVoid(),
    when_free("roar", function() return "taunt" end),
    when_free("doattack", function(inst)
        return inst.canslam and math.random() < 0.5 and "attack_slam_pre" or "attack_pounce_pre"
    end),
    EventHandler("attacked", function(inst, data)
        if inst.defeated then return end
        if not inst.sg:HasStateTag("tired") then return flinch.fn(inst, data) end
        if not inst.sg:HasStateTag("notiredhit") then inst.sg:GoToState("tired_hit") end
    end),
    EventHandler("minhealth", function(inst)
        if inst.defeated and not inst.sg:HasStateTag("defeated") then inst.sg:GoToState("defeat") end
    end),
}

local LEAPING = { "attack", "busy", "jumping" }
local RECOVERING = { "busy", "caninterrupt", "pounce_recovery" }
local TIRED = { "tired", "busy", "nointerrupt", "canelectrocute" }
local JUST_TIRED = { "tired", "busy", "nointerrupt", "canelectrocute", "notiredhit" }
local BEATEN = { "defeated", "busy", "nointerrupt", "noattack" }

local states = {
    Scene.State({
        name = "taunt", anim = "taunt", tags = { "taunt", "busy" }, onenter = roar,
        timeline = {
            FrameEvent(18, function(inst) inst.components.epicscare:Scare(SCARE_TIME) end),
            Scene.Tag(38, "caninterrupt"),
            Scene.Untag(50, "busy"),
        },
    }),
    Scene.State({
        name = "hit", anim = "hit", tags = { "hit", "busy" },
        onenter = CommonHandlers.UpdateHitRecoveryDelay, timeline = { Scene.Untag(13, "busy") },
    }),
    Scene.State({
        name = "attack_pounce_pre", anim = "run_pre", tags = LEAPING, next = "attack_pounce",
        onenter = aim, timeline = { Scene.Lunge(0, POUNCE_SPEED) }, onexit = Scene.EndLunge,
    }),
    Scene.State({
        name = "attack_pounce", anim = "atk3", tags = { "attack", "busy", "jumping", "nointerrupt" }, next = false,
        onenter = commit,
        timeline = {
            Scene.Lunge(0, POUNCE_SPEED),
            FrameEvent(1, function(inst) blow(inst, TUNING.DAYWALKER_POUNCE_DAMAGE, BODY_CHECK, {}) end),
            FrameEvent(12, function(inst)
                inst.sg:AddStateTag("pounce_recovery")
                inst.sg.statemem.landed = blow(inst, TUNING.DAYWALKER_XCLAW_DAMAGE, CLAWS, {})
            end),
            Scene.Untag(14, "nointerrupt"),
            FrameEvent(15, Scene.EndLunge),
        },
        onexit = Scene.EndLunge,
        events = { EventHandler("animover", after_pounce) },
    }),
    Scene.State({
        name = "attack_pounce_pst", anim = "atk3_pst", tags = RECOVERING, timeline = { Scene.Untag(1, "busy") },
    }),
    Scene.State({ name = "attack_pounce_pst_tired", anim = "atk3_pst_tired", tags = RECOVERING, next = "tired_pre" }),
    Scene.State({
        name = "attack_slam_pre", anim = "atk_slam_pre", tags = LEAPING, next = "attack_slam", onenter = aim,
    }),
    Scene.State({
        name = "attack_slam", anim = "atk_slam", tags = LEAPING, onenter = commit, onexit = Scene.EndLunge,
        timeline = {
            Scene.Lunge(1, 8),
            Scene.Lunge(6, 2),
            Scene.Tag(24, "nointerrupt"),
            FrameEvent(26, function(inst)
                Scene.EndLunge(inst)
                local landed = blow(inst, TUNING.DAYWALKER_SLAM_DAMAGE, SLAM, {})
                if landed then inst:DeltaFatigue(TUNING.DAYWALKER_FATIGUE.SLAM_HIT) end
            end),
            Scene.Untag(61, "nointerrupt"),
            Scene.Tag(61, "caninterrupt"),
        },
    }),
    Scene.State({
        name = "tired_pre", anim = "tired_pre", tags = JUST_TIRED, next = "tired",
        onenter = function(inst) inst.sg.mem.tired_start = GetTime() end,
        timeline = { Scene.Untag(12, "notiredhit") },
    }),
    State({
        name = "tired",
        tags = TIRED,
        onenter = function(inst)
            Parts.StandAndPlay(inst, "chained_idle", true)
            inst:ResetFatigue()
            local rested = GetTime() - (inst.sg.mem.tired_start or GetTime())
            inst.sg:SetTimeout(math.max(TUNING.DAYWALKER_FATIGUE_TIRED_MIN_TIME - rested, 0))
        end,
        ontimeout = Parts.GoTo("tired_stand"),
    }),
    Scene.State({
        name = "tired_hit", anim = "chained_hit", tags = JUST_TIRED, next = "tired",
        timeline = { Scene.Untag(6, "notiredhit") },
    }),
    Scene.State({ name = "tired_stand", anim = "tired_stand", tags = { "busy", "nointerrupt" } }),
    Scene.State({
        name = "defeat", anim = "defeat", tags = { "defeated", "busy", "nointerrupt" }, next = "defeat_idle_pre",
        timeline = { Scene.Tag(36, "noattack") },
    }),
    Scene.State({ name = "defeat_idle_pre", anim = "defeat_idle_pre", tags = BEATEN, next = "defeat_idle" }),
    Scene.State({ name = "defeat_idle", anim = "defeat_idle_loop", tags = BEATEN, next = "defeat_idle" }),
}

CommonStates.AddIdle(states, nil, "idle")
CommonStates.AddWalkStates(states)
CommonStates.AddRunStates(states, nil, nil, nil, nil, { startonenter = function(inst) inst:SetStalking(nil) end })
CommonStates.AddElectrocuteStates(states)
CommonStates.AddSinkAndWashAshoreStates(states)
CommonStates.AddVoidFallStates(states)

return StateGraph("daywalker", states, events, "idle")
