local Kit = require("util/componentkit")
local Parts = require("stategraphs/common/parts")

---@return EventHandler
function CommonHandlers.OnFreeze()
    return EventHandler("freeze", function(inst)
        if Parts.IsAlive(inst) then inst.sg:GoToState("frozen") end
    end)
end

--- OnFreeze for entities that may have no health.
---@return EventHandler
function CommonHandlers.OnFreezeEx()
    return EventHandler("freeze", function(inst)
        if not Parts.IsDead(inst) then inst.sg:GoToState("frozen") end
    end)
end

local function unfreeze(inst)
    inst.sg:GoToState(inst.sg.sg.states.hit and "hit" or "idle")
end

local function begin_thaw(inst)
    inst.sg.statemem.thawing = true
    inst.sg:GoToState("thaw")
end

--- Adds "frozen" and "thaw".
---@param states State[]
---@param onoverridesymbols? fun(inst: table)
---@param onclearsymbols? fun(inst: table)
function CommonStates.AddFrozenStates(states, onoverridesymbols, onclearsymbols)
    local function encase(inst, anim, ...)
        Parts.StandAndPlay(inst, anim, true)
        inst.SoundEmitter:PlaySound(...)
        inst.AnimState:OverrideSymbol("swap_frozen", "frozen", "frozen")
        Kit.call(onoverridesymbols, inst)
    end
    local function shed_ice(inst)
        inst.AnimState:ClearOverrideSymbol("swap_frozen")
        Kit.call(onclearsymbols, inst)
    end

    -- The freeze event is buffered, so the component may have moved on by the time either state is entered.
    table.insert(states, State({
        name = "frozen",
        tags = { "busy", "frozen" },
        onenter = function(inst)
            encase(inst, "frozen", "dontstarve/common/freezecreature")
            if Kit.tell(inst, "freezable", "IsThawing") then return begin_thaw(inst) end
            if not Kit.tell(inst, "freezable", "IsFrozen") then unfreeze(inst) end
        end,
        onexit = function(inst)
            if not inst.sg.statemem.thawing then shed_ice(inst) end
        end,
        events = { EventHandler("unfreeze", unfreeze), EventHandler("onthaw", begin_thaw) },
    }))
    table.insert(states, State({
        name = "thaw",
        tags = { "busy", "thawing" },
        onenter = function(inst)
            encase(inst, "frozen_loop_pst", "dontstarve/common/freezethaw", "thawing")
            if not Kit.tell(inst, "freezable", "IsFrozen") then unfreeze(inst) end
        end,
        onexit = function(inst)
            inst.SoundEmitter:KillSound("thawing")
            shed_ice(inst)
        end,
        events = { EventHandler("unfreeze", unfreeze) },
    }))
end
