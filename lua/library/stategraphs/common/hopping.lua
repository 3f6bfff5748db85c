local Kit = require("util/componentkit")
local Parts = require("stategraphs/common/parts")

local AIRBORNE = { "doing", "nointerrupt", "busy", "boathopping", "jumping", "autopredict", "nomorph", "nosleep" }
local LANDING = { "doing", "nointerrupt", "boathopping", "jumping", "autopredict", "nomorph", "nosleep" }

---@return EventHandler
function CommonHandlers.OnHop()
    return EventHandler("onhop", function(inst)
        local sg, embarker = inst.sg, inst.components.embarker
        if Parts.IsDead(inst) or not sg:HasAnyStateTag("moving", "idle") then
            return Kit.tell(inst, "embarker", "Cancel")
        end
        if sg:HasStateTag("jumping") then return end
        sg:GoToState(embarker and embarker.antic and inst:HasTag("swimming") and "hop_antic" or "hop_pre")
    end)
end

local function take_off(inst, mask)
    Parts.SuspendCollisions(inst, mask)
    inst.components.embarker:StartMoving()
end

local function continue(inst, statename, data)
    local memory = inst.sg.statemem
    memory.not_interrupted = true
    data.queued_post_land_state = memory.queued_post_land_state
    inst.sg:GoToState(statename, data)
end

local function start_loop(inst)
    continue(inst, "hop_loop", { collisionmask = inst.sg.statemem.collisionmask })
end

local function land(inst)
    local x, y, z = inst.Transform:GetWorldPosition()
    continue(inst, "hop_pst", { landed_in_water = not TheWorld.Map:IsPassableAtPoint(x, y, z) })
end

local function resume(inst)
    if inst.components.locomotor.isrunning then inst:PushEvent("locomote") end
end

--- Adds the states that carry a hop between land and boats.
---@param states State[]
---@param wait_for_pre? boolean finish the first animation before the loop
---@param anims? table pre, loop, pst
---@param timelines? table hop_pre, hop_loop, hop_pst
---@param land_sound? string|function
---@param landed_in_falling_state? string|function
---@param data? { start_embarking_pre_frame: number? }
---@param fns? table pre, loop, pst, pst_complete or cancelhop, followed by "_onenter" or "_onexit"; pre_ontimeout
function CommonStates.AddHopStates(states, wait_for_pre, anims, timelines, land_sound, landed_in_falling_state, data,
                                   fns)
    anims, timelines, data, fns = anims or Parts.NONE, timelines or Parts.NONE, data or Parts.NONE, fns or Parts.NONE
    local cancel = EventHandler("cancelhop", Parts.GoTo("hop_cancelhop"))
    local function add(phase, state)
        local enter, exit = state.onenter, state.onexit
        state.name, state.timeline = "hop_" .. phase, timelines["hop_" .. phase]
        state.onenter = function(inst, params)
            Kit.call(fns[phase .. "_onenter"], inst)
            enter(inst, params or Parts.NONE)
        end
        state.onexit = function(inst)
            Kit.call(fns[phase .. "_onexit"], inst)
            Kit.call(exit, inst, inst.sg.statemem)
        end
        table.insert(states, State(state))
    end

    add("pre", {
        tags = AIRBORNE,
        onenter = function(inst)
            local x, z = inst.components.embarker:GetEmbarkPosition()
            inst:ForceFacePoint(x, 0, z)
            inst.AnimState:PlayAnimation(Parts.Anim(inst, anims.pre, "jump_pre"), false)
            if not wait_for_pre then return start_loop(inst) end
            if data.start_embarking_pre_frame then inst.sg:SetTimeout(data.start_embarking_pre_frame) end
        end,
        ontimeout = function(inst)
            take_off(inst)
            Kit.call(fns.pre_ontimeout, inst)
        end,
        onexit = function(inst, memory)
            if memory.not_interrupted then return end
            Parts.RestoreCollisions(inst)
            inst.components.embarker:Cancel()
        end,
        events = { EventHandler("animover", start_loop), cancel },
    })
    add("loop", {
        tags = AIRBORNE,
        onenter = function(inst, params)
            inst.sg.statemem.queued_post_land_state = params.queued_post_land_state
            inst.AnimState:PlayAnimation(Parts.Anim(inst, anims.loop, "jump_loop"), true)
            take_off(inst, params.collisionmask)
            inst:AddTag("ignorewalkableplatforms")
        end,
        onexit = function(inst, memory)
            inst.Physics:ClearLocalCollisionMask()
            Parts.RestoreCollisions(inst)
            inst:RemoveTag("ignorewalkableplatforms")
            if not memory.not_interrupted then inst.components.embarker:Cancel() end
            resume(inst)
        end,
        events = { EventHandler("done_embark_movement", land), cancel },
    })
    add("pst", {
        tags = LANDING,
        onenter = function(inst, params)
            inst.AnimState:PlayAnimation(Parts.Anim(inst, anims.pst, "jump_pst"), false)
            inst.components.embarker:Embark()
            local fall = params.landed_in_water and FunctionOrValue(landed_in_falling_state, inst)
            inst.sg.statemem.nextstate = fall or params.queued_post_land_state or "hop_pst_complete"
        end,
        onexit = function(inst)
            local sound = FunctionOrValue(land_sound, inst)
            if sound then inst:DoTaskInTime(0, function() inst.SoundEmitter:PlaySound(sound) end) end
        end,
        events = { EventHandler("animover", function(inst) inst.sg:GoToState(inst.sg.statemem.nextstate) end) },
    })
    add("pst_complete", {
        tags = { "autopredict", "nomorph", "nosleep" },
        onenter = function(inst)
            resume(inst)
            inst.sg:GoToState("idle")
        end,
    })
    add("cancelhop", {
        tags = { "nopredict", "nomorph", "nosleep", "busy" },
        onenter = function(inst)
            inst.components.locomotor:Stop()
            inst.AnimState:PlayAnimation(Parts.Anim(inst, anims.pst, "jump_pst"), false)
        end,
        events = { EventHandler("animover", Parts.GoTo("idle")) },
    })
end
