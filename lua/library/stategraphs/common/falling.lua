local Kit = require("util/componentkit")
local Parts = require("stategraphs/common/parts")

local OCEAN = {
    event = "onsink", should = "ShouldDrown", tag = "drowning", point = "shore_pt",
    state = "sink", anim = "sink", begin = "OnFallInOcean", reason = "sinking", carry = "WashAshore",
    arrival = "on_washed_ashore", recovery = "washed_ashore", recovery_anim = "washashore",
    damage = true, fall_fx = "splash_green", arrival_fx = { "washashore_puddle_fx", "splash_green" },
}
local VOID = {
    event = "onfallinvoid", should = "ShouldFallInVoid", tag = "falling", point = "teleport_pt",
    state = "abyss_fall", anim = "fallinvoid", begin = "OnFallInVoid", reason = "abyss_fall", carry = "VoidArrive",
    arrival = "on_void_arrive", recovery = "abyss_drop", recovery_anim = "voiddrop",
    fall_fx = "fallingswish_clouds", arrival_fx = { "fallingswish_clouds_fast" },
}

local function handler(fall)
    return EventHandler(fall.event, function(inst, data)
        if Parts.IsDead(inst) or inst.sg:HasStateTag(fall.tag) then return end
        if Kit.tell(inst, "drownable", fall.should) then inst.sg:GoToState(fall.state, data) end
    end)
end

local function spawn_at(inst, prefab)
    SpawnPrefab(prefab).Transform:SetPosition(inst.Transform:GetWorldPosition())
end

local function vanish(inst, fall)
    if not inst.sg.statemem.skip_splash then spawn_at(inst, fall.fall_fx) end
    inst.sg.statemem.isteleporting = true
    inst:Hide()
    Kit.tell(inst, "health", "SetInvincible", true)
    Kit.tell(inst, "drownable", fall.carry)
end

local function show_shadow(inst, shown)
    if inst.DynamicShadow then inst.DynamicShadow:Enable(shown) end
end

local function fall_state(fall, anim, timeline)
    return State({
        name = fall.state,
        tags = { "busy", "nopredict", "nomorph", "nointerrupt", "nosleep", fall.tag },
        timeline = timeline,
        onenter = function(inst, data)
            data = data or Parts.NONE
            inst:ClearBufferedAction()
            inst.components.locomotor:Stop()
            inst.components.locomotor:Clear()
            Parts.SuspendCollisions(inst)
            local point = data[fall.point] or Parts.NONE
            Kit.tell(inst, "drownable", fall.begin, point.x, point.y, point.z)
            show_shadow(inst, false)
            inst:StopBrain(fall.reason)
            inst.sg.statemem.skip_splash = data.skip_splash
            if anim == nil or data.noanim then return vanish(inst, fall) end
            inst.sg.statemem.has_anim = true
            inst.AnimState:PlayAnimation(anim)
        end,
        onexit = function(inst)
            Parts.RestoreCollisions(inst)
            if inst.sg.statemem.isteleporting then
                Kit.tell(inst, "health", "SetInvincible", false)
                inst:Show()
            end
            show_shadow(inst, true)
            Kit.tell(inst, "herdmember", "Leave")
            Kit.tell(inst, "combat", "DropTarget")
            inst:RestartBrain(fall.reason)
        end,
        events = {
            EventHandler("animover", function(inst)
                if inst.sg.statemem.has_anim and inst.AnimState:AnimDone() then vanish(inst, fall) end
            end),
            EventHandler(fall.arrival, function(inst)
                Parts.WakeIfAsleep(inst)
                Parts.BreakFree(inst)
                inst.sg:GoToState(fall.recovery)
            end),
        },
    })
end

local function recovery_state(fall, anim, timeline)
    local sequence = type(anim) == "table" and anim or anim and { anim } or { "sleep_loop", "sleep_pst" }
    return State({
        name = fall.recovery,
        tags = { "doing", "busy", "nopredict", "silentmorph" },
        timeline = timeline,
        onenter = function(inst)
            inst.components.locomotor:Stop()
            inst.AnimState:PlayAnimation(sequence[1])
            for i = 2, #sequence do
                inst.AnimState:PushAnimation(sequence[i], false)
            end
            inst:StopBrain(fall.recovery)
            if fall.damage then Kit.tell(inst, "drownable", "TakeDrowningDamage") end
            for _, prefab in ipairs(fall.arrival_fx) do
                spawn_at(inst, prefab)
            end
        end,
        onexit = function(inst) inst:RestartBrain(fall.recovery) end,
        events = { Parts.Then("idle", "animqueueover") },
    })
end

local function add_fall(fall, states, anims, timelines)
    anims, timelines = anims or Parts.NONE, timelines or Parts.NONE
    table.insert(states, fall_state(fall, anims[fall.anim], timelines[fall.anim]))
    table.insert(states, recovery_state(fall, anims[fall.recovery_anim], timelines[fall.recovery_anim]))
end

---@return EventHandler
function CommonHandlers.OnSink()
    return handler(OCEAN)
end

---@return EventHandler
function CommonHandlers.OnFallInVoid()
    return handler(VOID)
end

--- Adds "sink" and "washed_ashore".
---@param states State[]
---@param anims? table sink, washashore
---@param timelines? table sink, washashore
function CommonStates.AddSinkAndWashAshoreStates(states, anims, timelines, fns)
    add_fall(OCEAN, states, anims, timelines)
end
CommonStates.AddSinkAndWashAsoreStates = CommonStates.AddSinkAndWashAshoreStates

--- Adds "abyss_fall" and "abyss_drop".
---@param states State[]
---@param anims? table fallinvoid, voiddrop
---@param timelines? table fallinvoid, voiddrop
function CommonStates.AddVoidFallStates(states, anims, timelines, fns)
    add_fall(VOID, states, anims, timelines)
end
