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

local function Unfreeze(inst)
    inst.sg:GoToState(inst.sg.sg.states.hit and "hit" or "idle")
end

local function BeginThaw(inst)
    inst.sg.statemem.thawing = true
    inst.sg:GoToState("thaw")
end

--- Adds "frozen" and "thaw".
---@param states State[]
---@param onoverridesymbols? fun(inst: table)
---@param onclearsymbols? fun(inst: table)
function CommonStates.AddFrozenStates(states, onoverridesymbols, onclearsymbols)
    local function Encase(inst, anim, ...)
        Parts.StandAndPlay(inst, anim, true)
        inst.SoundEmitter:PlaySound(...)
        inst.AnimState:OverrideSymbol("swap_frozen", "frozen", "frozen")
        Parts.Call(onoverridesymbols, inst)
    end
    local function ShedIce(inst)
        inst.AnimState:ClearOverrideSymbol("swap_frozen")
        Parts.Call(onclearsymbols, inst)
    end

    -- The freeze event is buffered, so the component may have moved on by the time either state is entered.
    table.insert(states, State({
        name = "frozen",
        tags = { "busy", "frozen" },
        onenter = function(inst)
            Encase(inst, "frozen", "dontstarve/common/freezecreature")
            if Parts.Tell(inst, "freezable", "IsThawing") then return BeginThaw(inst) end
            if not Parts.Tell(inst, "freezable", "IsFrozen") then Unfreeze(inst) end
        end,
        onexit = function(inst)
            if not inst.sg.statemem.thawing then ShedIce(inst) end
        end,
        events = { EventHandler("unfreeze", Unfreeze), EventHandler("onthaw", BeginThaw) },
    }))
    table.insert(states, State({
        name = "thaw",
        tags = { "busy", "thawing" },
        onenter = function(inst)
            Encase(inst, "frozen_loop_pst", "dontstarve/common/freezethaw", "thawing")
            if not Parts.Tell(inst, "freezable", "IsFrozen") then Unfreeze(inst) end
        end,
        onexit = function(inst)
            inst.SoundEmitter:KillSound("thawing")
            ShedIce(inst)
        end,
        events = { EventHandler("unfreeze", Unfreeze) },
    }))
end
