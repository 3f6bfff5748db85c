local Kit = require("util/componentkit")
local Parts = require("stategraphs/common/parts")

local FUNNY_IDLE_CHANCE = 0.1

---@return EventHandler
function CommonHandlers.OnStep()
    return EventHandler("step", function(inst)
        if inst.SoundEmitter then inst.SoundEmitter:PlaySound("dontstarve/movement/run_dirt") end
    end)
end

--- Adds "idle". Entered with an animation's name, it plays that first; with true, it lets the current one end.
---@param states State[]
---@param funny_idle_state? string entered now and then in place of another loop
---@param anim_override? string|function
---@param timeline? TimeEvent[]
function CommonStates.AddIdle(states, funny_idle_state, anim_override, timeline)
    local function again(inst)
        inst.sg:GoToState(math.random() < FUNNY_IDLE_CHANCE and funny_idle_state or "idle")
    end
    table.insert(states, State({
        name = "idle",
        tags = { "idle", "canrotate" },
        timeline = timeline,
        onenter = function(inst, pushanim)
            Kit.tell(inst, "locomotor", "StopMoving")
            local animstate, loop = inst.AnimState, Parts.Anim(inst, anim_override, "idle_loop")
            if type(pushanim) == "string" then animstate:PlayAnimation(pushanim) end
            if pushanim then return animstate:PushAnimation(loop, true) end
            if not animstate:IsCurrentAnimation(loop) then animstate:PlayAnimation(loop, true) end
            inst.sg:SetTimeout(animstate:GetCurrentAnimationLength())
        end,
        ontimeout = again,
        events = { EventHandler("animover", function(inst)
            if inst.AnimState:AnimDone() then again(inst) end
        end) },
    }))
end

--- Adds a state that stands still for one animation.
---@param states State[]
---@param name string
---@param anim string
---@param tags? string[]
---@param finishstate? string
---@param timeline? TimeEvent[]
---@param fns? { onenter: function?, onexit: function? }
function CommonStates.AddSimpleState(states, name, anim, tags, finishstate, timeline, fns)
    fns = fns or Parts.NONE
    table.insert(states, State({
        name = name,
        tags = tags,
        timeline = timeline,
        onenter = function(inst, params)
            Parts.StandAndPlay(inst, anim)
            Kit.call(fns.onenter, inst, params)
        end,
        onexit = fns.onexit,
        events = { Parts.Then(finishstate or "idle") },
    }))
end

local function perform(inst)
    inst:PerformBufferedAction()
end

--- A simple state that performs the buffered action at `time`, unless it is given a timeline of its own.
function CommonStates.AddSimpleActionState(states, name, anim, time, tags, finishstate, timeline, fns)
    CommonStates.AddSimpleState(states, name, anim, tags, finishstate, timeline or { TimeEvent(time, perform) }, fns)
end

--- As in the game, the state is called "name", whatever `name` is.
function CommonStates.AddShortAction(states, name, anim, timeout, finishstate)
    table.insert(states, State({
        name = "name",
        tags = { "doing" },
        onenter = function(inst)
            Parts.StandAndPlay(inst, anim)
            inst.sg:SetTimeout(timeout or 6 * FRAMES)
        end,
        ontimeout = perform,
        events = { Parts.Then(finishstate or "idle") },
    }))
end

---@param states State[]
---@param default_state? string
function CommonStates.AddInitState(states, default_state)
    table.insert(states, State({
        name = "init",
        onenter = function(inst) inst.sg:GoToState(inst.is_corpse and "corpse_idle" or default_state or "idle") end,
    }))
end

---@return EventHandler
function CommonHandlers.OnIpecacPoop()
    return EventHandler("ipecacpoop", function(inst)
        if not (inst.sg:HasStateTag("busy") or Parts.IsDead(inst)) then inst.sg:GoToState("ipecacpoop") end
    end)
end

---@param states State[]
---@param anim? string
function CommonStates.AddIpecacPoopState(states, anim)
    table.insert(states, State({
        name = "ipecacpoop",
        tags = { "busy" },
        onenter = function(inst)
            inst.SoundEmitter:PlaySound("meta2/wormwood/laxative_poot")
            inst.AnimState:PlayAnimation(anim or "hit")
            inst.Physics:Stop()
        end,
        events = { Parts.Then("idle") },
    }))
end

---@param states State[]
function CommonStates.AddParasiteReviveState(states)
    table.insert(states, State({
        name = "parasite_revive",
        tags = { "busy", "noelectrocute" },
        onenter = function(inst)
            inst.AnimState:PlayAnimation("parasite_death_pst")
            inst.Physics:Stop()
        end,
        events = { EventHandler("animover", Parts.GoTo("idle")) },
    }))
end
