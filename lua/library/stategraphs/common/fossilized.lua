local Kit = require("util/componentkit")
local Parts = require("stategraphs/common/parts")

---@return EventHandler
function CommonHandlers.OnFossilize()
    return EventHandler("fossilize", function(inst, data)
        if Parts.IsDead(inst) or inst.sg:HasStateTag("fossilized") then return end
        if inst.sg:HasStateTag("nofreeze") then return inst.components.fossilizable:OnSpawnFX() end
        inst.sg:GoToState("fossilized", data)
    end)
end

local function advance(inst, statename)
    inst.sg.statemem[statename] = true
    inst.sg:GoToState(statename)
end

local function crumble_unless(inst, statename)
    if not inst.sg.statemem[statename] then inst.components.fossilizable:OnSpawnFX() end
end

--- Adds "fossilized", "unfossilizing" and "unfossilized".
---@param states State[]
---@param timelines? table each state's name followed by "timeline"
---@param fns? table each state's name followed by "_onenter" or "_onexit"
function CommonStates.AddFossilizedStates(states, timelines, fns)
    timelines, fns = timelines or Parts.NONE, fns or Parts.NONE
    local function add(name, events, enter, exit)
        table.insert(states, State({
            name = name,
            tags = { "busy", "caninterrupt", name == "fossilized" and name or nil },
            timeline = timelines[name .. "timeline"],
            events = events,
            onenter = function(inst, data)
                enter(inst, data or Parts.NONE)
                Kit.call(fns[name .. "_onenter"], inst)
            end,
            onexit = function(inst)
                Kit.call(exit, inst)
                Kit.call(fns[name .. "_onexit"], inst)
            end,
        }))
    end

    add("fossilized", {
        EventHandler("fossilize", function(inst, data)
            inst.components.fossilizable:OnExtend(data.duration, data.doer)
        end),
        EventHandler("unfossilize", function(inst) advance(inst, "unfossilizing") end),
    }, function(inst, data)
        Parts.BreakFree(inst)
        Parts.StandAndPlay(inst, "fossilized")
        inst.components.fossilizable:OnFossilize(data.duration, data.doer)
    end, function(inst)
        inst.components.fossilizable:OnUnfossilize()
        crumble_unless(inst, "unfossilizing")
    end)

    add("unfossilizing", { EventHandler("animover", function(inst)
        if inst.AnimState:AnimDone() then advance(inst, "unfossilized") end
    end) }, function(inst)
        inst.AnimState:PlayAnimation("fossilized_shake")
    end, function(inst)
        crumble_unless(inst, "unfossilized")
    end)

    add("unfossilized", { Parts.Then("idle") }, function(inst)
        inst.AnimState:PlayAnimation("fossilized_pst")
        inst.components.fossilizable:OnSpawnFX()
    end)
end
