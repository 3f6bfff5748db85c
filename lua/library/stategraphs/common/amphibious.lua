local Kit = require("util/componentkit")
local Parts = require("stategraphs/common/parts")

local LEAP_TIME, WIND_UP_TIME = 18 * FRAMES, 30 * FRAMES
local LEAPING = { "doing", "busy", "jumping", "canrotate" }

local function is_over_water(inst)
    local x, y, z = inst.Transform:GetWorldPosition()
    return not TheWorld.Map:IsVisualGroundAtPoint(x, y, z) and inst:GetCurrentPlatform() == nil
end

local function watch_leap(inst)
    local memory, embarker, locomotor = inst.sg.statemem, inst.components.embarker, inst.components.locomotor
    if embarker:HasDestination() then
        if memory.embarked then
            embarker:Embark()
            return inst.sg:GoToState("hop_pst", false)
        end
        if not memory.timeout then return end
    else
        local crossed = memory.tryexit and memory.swimming ~= is_over_water(inst)
        if not (memory.timeout or crossed) and (locomotor.dest or locomotor.wantstomoveforward) then return end
    end
    embarker:Cancel()
    inst.sg:GoToState("hop_pst", is_over_water(inst))
end

--- Adds "hop_antic", "hop_pre" and "hop_pst" for creatures that leap in and out of the sea.
---@param states State[]
---@param config? { swimming_clear_collision_frame: number?, onenters: table?, onexits: table? }
---@param anims? table antic, pre, loop, pst
---@param timelines? table hop_antic, hop_pre, hop_pst
function CommonStates.AddAmphibiousCreatureHopStates(states, config, anims, timelines, updates)
    config, anims, timelines = config or Parts.NONE, anims or Parts.NONE, timelines or Parts.NONE
    local function add(name, state)
        local enter, exit = state.onenter, state.onexit
        state.name, state.timeline = name, state.timeline or timelines[name]
        state.onenter = function(inst, params)
            enter(inst, params)
            Kit.call(config.onenters and config.onenters[name], inst)
        end
        state.onexit = function(inst)
            Kit.call(exit, inst)
            Kit.call(config.onexits and config.onexits[name], inst)
        end
        table.insert(states, State(state))
    end
    local function reach_apex(inst)
        if inst.AnimState:IsCurrentAnimation("jump_loop") then return end
        inst.AnimState:PlayAnimation(anims.loop or "jump_loop", false)
        inst.components.amphibiouscreature:OnExitOcean()
    end
    local leap_timeline = shallowcopy(timelines.hop_pre or {})
    if config.swimming_clear_collision_frame then
        table.insert(leap_timeline, TimeEvent(config.swimming_clear_collision_frame, function(inst)
            if inst.sg.statemem.swimming then inst.Physics:ClearCollidesWith(COLLISION.LIMITS) end
        end))
    end

    add("hop_pre", {
        tags = LEAPING,
        timeline = leap_timeline,
        onenter = function(inst)
            inst.sg.statemem.swimming = inst:HasTag("swimming")
            inst.AnimState:PlayAnimation(anims.pre or "jump")
            if not inst.sg.statemem.swimming then inst.Physics:ClearCollidesWith(COLLISION.LIMITS) end
            inst.sg:SetTimeout(LEAP_TIME)
            if inst.components.embarker:HasDestination() then return inst.components.embarker:StartMoving() end
            inst.components.locomotor.runspeed = inst.landspeed or inst.components.locomotor.runspeed
            inst.components.locomotor:RunForward()
        end,
        onupdate = watch_leap,
        ontimeout = function(inst) inst.sg.statemem.timeout = true end,
        onexit = function(inst)
            inst.Physics:CollidesWith(COLLISION.LIMITS)
            if inst.components.embarker:HasDestination() then inst.components.embarker:Cancel() end
        end,
        events = {
            EventHandler("done_embark_movement", function(inst)
                reach_apex(inst)
                inst.sg.statemem.embarked = true
            end),
            EventHandler("animover", function(inst)
                inst.sg.statemem.tryexit = not inst.components.embarker:HasDestination()
                reach_apex(inst)
            end),
        },
    })
    add("hop_pst", {
        tags = { "busy", "jumping" },
        onenter = function(inst, land_in_water)
            Kit.tell(inst, "amphibiouscreature", land_in_water and "OnEnterOcean" or "OnExitOcean")
            inst.AnimState:PlayAnimation(anims.pst or "jump_pst")
        end,
        events = { Parts.Then("idle") },
    })
    add("hop_antic", {
        tags = LEAPING,
        onenter = function(inst)
            inst.sg.statemem.swimming = inst:HasTag("swimming")
            Parts.StandAndPlay(inst, anims.antic or "jump_antic")
            inst.sg:SetTimeout(WIND_UP_TIME)
        end,
        ontimeout = Parts.GoTo("hop_pre"),
    })
end
