local defined_at = require("stategraph/definedat")

local function index_by(own, added_by_mods, class, key, complaint)
    local index = {}
    local function add_all(list)
        for _, item in pairs(list) do
            assert(item:is_a(class), complaint)
            index[item[key]] = item
        end
    end
    add_all(own)
    for _, list in pairs(added_by_mods) do
        add_all(list)
    end
    return index
end

--- The states and handlers that all entities of one kind share, with what mods add to them.
---@class StateGraph
---@field name string
---@field defaultstate? string
---@field states table<string, State>
---@field events table<string, EventHandler>
---@field actionhandlers table<table, ActionHandler>
---@overload fun(name: string, states: State[], events: table, default?: string, actionhandlers?: table): StateGraph
StateGraph = Class(function(self, name, states, events, defaultstate, actionhandlers)
    assert(type(name) == "string", "StateGraph needs a name as its first argument")
    self.defline = defined_at()
    self.name = name
    self.defaultstate = defaultstate

    self.actionhandlers = index_by(actionhandlers or {}, ModManager:GetPostInitData("StategraphActionHandler", name),
        ActionHandler, "action", "a stategraph's action handlers may hold only ActionHandlers")
    self.events = index_by(events, ModManager:GetPostInitData("StategraphEvent", name),
        EventHandler, "name", "a stategraph's events may hold only EventHandlers")
    self.states = index_by(states, ModManager:GetPostInitData("StategraphState", name),
        State, "name", "a stategraph's states may hold only States")

    for _, postinit in ipairs(ModManager:GetPostInitFns("StategraphPostInit", name)) do
        postinit(self)
    end
end)

function StateGraph:__tostring()
    return "the states of " .. self.name
end
