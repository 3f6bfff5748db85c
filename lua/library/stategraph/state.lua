local defined_at = require("stategraph/definedat")

local CALLBACKS = { "onenter", "onexit", "onupdate", "ontimeout" }

local function earlier(a, b)
    return a.time < b.time
end

local function sorted_timeline(events)
    local timeline = {}
    for _, event in ipairs(events) do
        assert(event:is_a(TimeEvent), "a state's timeline may hold only TimeEvents")
        timeline[#timeline + 1] = event
    end
    table.sort(timeline, earlier)
    return timeline
end

---@class State
---@field name string
---@field tags table<string, true>
---@field events table<string, EventHandler>
---@field timeline TimeEvent[]
---@field server_states? table<number, true> hashed names of the server's states that confirm this predicted one
---@overload fun(args: table): State
State = Class(function(self, args)
    assert(args.name, "a state was made without a name")
    self.defline = defined_at()
    self.name = args.name
    for _, callback in ipairs(CALLBACKS) do
        self[callback] = args[callback]
    end

    self.tags, self.events = {}, {}
    for _, tag in ipairs(args.tags or self.tags) do
        self.tags[tag] = true
    end
    for _, handler in pairs(args.events or {}) do
        assert(handler:is_a(EventHandler), "a state's events may hold only EventHandlers")
        self.events[handler.name] = handler
    end
    self.timeline = args.timeline and sorted_timeline(args.timeline) or {}

    if args.server_states then
        self.server_states = {}
        for _, name in ipairs(args.server_states) do
            self.server_states[hash(name)] = true
        end
        self.forward_server_states = args.forward_server_states
    else
        self.no_predict_fastforward = args.no_predict_fastforward
    end
end)

--- Runs this state's handler, unless the event was raised while the entity was in another state.
---@param sg StateGraphInstance
---@param eventname string
---@param data? table
---@return boolean? handled
function State:HandleEvent(sg, eventname, data)
    local handler = self.events[eventname]
    local raised_in = type(data) == "table" and data.state
    if handler == nil or (raised_in and raised_in ~= self.name) then
        return false
    end
    return handler.fn(sg.inst, data)
end
