-- Every function of every action, every map remap and every collector, ready to be run on stand-ins.
local StandIn = require("support/stand-in")
local answers = require("support/stand-in-answers")

local new, ask = StandIn.new, StandIn.ask

local function buffered(action)
    local act = new("act")
    StandIn.action = action
    StandIn.preset(act, "action", action)
    StandIn.preset(act, "doer", new("doer"))
    StandIn.alias(act, { target = "target", invobject = "item" })
    return act
end

local function right_click() return ask("right", answers.YES_OR_NO) end
local function place() return ask("pos", answers.POINTS) end
local function destination() return ask("dest", answers.MAYBE_PART) end

local ARGUMENTS = {
    rangecheckfn = function() return new("doer"), ask("target", answers.MAYBE_ENTITY) end,
    customarrivecheck = function() return new("doer"), new("dest", "part") end,
    extra_arrive_dist = function(action) return new("doer"), destination(), buffered(action) end,
}

local COLLECTOR_ARGUMENTS = {
    SCENE = function(actions) return new("doer"), actions, right_click() end,
    USEITEM = function(actions) return new("doer"), new("target"), actions, right_click() end,
    POINT = function(actions)
        return new("doer"), place(), actions, right_click(), ask("target", answers.MAYBE_ENTITY)
    end,
}
COLLECTOR_ARGUMENTS.EQUIPPED = COLLECTOR_ARGUMENTS.USEITEM
COLLECTOR_ARGUMENTS.INVENTORY = COLLECTOR_ARGUMENTS.SCENE

local function collector_runner(kind, collector)
    if kind == "ISVALID" then
        return function()
            local action = ACTIONS[ask("action", answers.WORK_ACTIONS)]
            return collector(new("inst"), action, right_click())
        end
    end
    return function()
        local actions = {}
        collector(new("inst"), COLLECTOR_ARGUMENTS[kind](actions))
        return unpack(actions)
    end
end

-- Mods reach the collectors the same way.
local function collectors()
    for index = 1, math.huge do
        local name, value = debug.getupvalue(EntityScript.CollectActions, index)
        if assert(name, "CollectActions has no upvalue COMPONENT_ACTIONS") == "COMPONENT_ACTIONS" then return value end
    end
end

--- Runners by name: "PICK.validfn", "BLINK.remap", "SCENE.pickable".
return function()
    local subjects = {}
    for id, action in pairs(ACTIONS) do
        for key, fn in pairs(action) do
            if type(fn) == "function" then
                subjects[id .. "." .. key] = function() return fn((ARGUMENTS[key] or buffered)(action)) end
            end
        end
        local remap = ACTIONS_MAP_REMAP[action.code]
        subjects[id .. ".remap"] = remap and function() return remap(buffered(action), place()) end
    end
    for kind, by_component in pairs(collectors()) do
        for component, collector in pairs(by_component) do
            subjects[kind .. "." .. component] = collector_runner(kind, collector)
        end
    end
    return subjects
end
