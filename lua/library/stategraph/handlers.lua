local defined_at = require("stategraph/definedat")

--- Names the state in which an entity performs an action. With no state, the action is performed at once.
---@class ActionHandler
---@field action table
---@field deststate? fun(inst: table, bufferedaction: table): string?
---@field condition? fun(inst: table): boolean
---@overload fun(action: table, state?: string|function, condition?: function): ActionHandler
ActionHandler = Class(function(self, action, state, condition)
    self.action = action
    self.condition = condition
    self.deststate = type(state) == "string" and function() return state end or state
end)

---@class EventHandler
---@field name string
---@field fn fun(inst: table, data: table): boolean? a state's handler returns true to hide the event from the graph
---@overload fun(name: string, fn: function): EventHandler
EventHandler = Class(function(self, name, fn)
    assert(type(name) == "string", "EventHandler needs an event name as its first argument")
    assert(type(fn) == "function", "EventHandler needs a function as its second argument")
    self.defline = defined_at()
    self.name = name:lower()
    self.fn = fn
end)

---@class TimeEvent
---@field time number seconds after the state is entered
---@field fn fun(inst: table)
---@overload fun(time: number, fn: function): TimeEvent
TimeEvent = Class(function(self, time, fn)
    assert(type(time) == "number", "TimeEvent needs a time in seconds as its first argument")
    assert(type(fn) == "function", "TimeEvent needs a function as its second argument")
    self.defline = defined_at()
    self.time = time
    self.fn = fn
end)

---@param frame number
---@param fn fun(inst: table)
---@return TimeEvent
function FrameEvent(frame, fn)
    return TimeEvent(frame * FRAMES, fn)
end

---@param time number
---@param sound_event string
---@return TimeEvent
function SoundTimeEvent(time, sound_event)
    return TimeEvent(time, function(inst) inst.SoundEmitter:PlaySound(sound_event) end)
end

---@param frame number
---@param sound_event string
---@return TimeEvent
function SoundFrameEvent(frame, sound_event)
    return SoundTimeEvent(frame * FRAMES, sound_event)
end
