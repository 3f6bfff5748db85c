-- A subscription is kept on both sides, in the game's layout:
-- source.event_listeners[event][listener] and listener.event_listening[event][source] are lists of functions.
local Watching = require("entityscript/watching")
local EntityScript = {}

local function subscribe(inst, field, event, other, fn)
    local events = inst[field] or {}
    local parties = events[event] or {}
    local fns = parties[other] or {}
    inst[field], events[event], parties[other] = events, parties, fns
    fns[#fns + 1] = fn
end

local function unsubscribe(events, event, other, fn)
    local fns = events and events[event] and events[event][other]
    if not fns then return end
    RemoveByValue(fns, fn)
    if fns[1] == nil then events[event][other] = nil end
    if next(events[event]) == nil then events[event] = nil end
end

---@param event string
---@param fn fun(source: EntityScript, data: any)
---@param source? EntityScript this entity by default
function EntityScript:ListenForEvent(event, fn, source)
    source = source or self
    subscribe(source, "event_listeners", event, self, fn)
    subscribe(self, "event_listening", event, source, fn)
end

---@param event string
---@param fn function
---@param source? EntityScript
function EntityScript:RemoveEventCallback(event, fn, source)
    assert(type(fn) == "function", "RemoveEventCallback takes the event, the function and then the source")
    source = source or self
    unsubscribe(source.event_listeners, event, self, fn)
    unsubscribe(self.event_listening, event, source, fn)
end

local function sever(inst, own_field, other_field)
    for event, parties in pairs(inst[own_field] or {}) do
        for other in pairs(parties) do
            local theirs = other[other_field] and other[other_field][event]
            if theirs then theirs[inst] = nil end
        end
    end
    inst[own_field] = nil
end

function EntityScript:RemoveAllEventCallbacks()
    sever(self, "event_listening", "event_listeners")
    sever(self, "event_listeners", "event_listening")
end

local function notify(inst, parties, data)
    -- Listeners come and go while they are being called; those present at the start all hear the event.
    local calls, count = {}, 0
    for _, fns in pairs(parties) do
        for i = 1, #fns do
            calls[count + i] = fns[i]
        end
        count = count + #fns
    end
    for i = 1, count do
        calls[i](inst, data)
    end
end

---@param event string
---@param data any
---@param immediate? boolean
function EntityScript:PushEvent_Internal(event, data, immediate)
    local parties = self.event_listeners and self.event_listeners[event]
    if parties then notify(self, parties, data) end
    local sg = self.sg
    if sg then
        if immediate then
            sg:HandleEvent(event, data)
        elseif sg:IsListeningForEvent(event) and SGManager:OnPushEvent(sg) then
            sg:PushEvent(event, data)
        end
    end
    if self.brain then self.brain:PushEvent(event, data) end
end

---Tells the listeners and the brain now, and the stategraph at its next update.
---@param event string
---@param data? any
function EntityScript:PushEvent(event, data)
    self:PushEvent_Internal(event, data, false)
end

---Like PushEvent, but the stategraph hears at once.
---@param event string
---@param data? any
function EntityScript:PushEventImmediate(event, data)
    self:PushEvent_Internal(event, data, true)
end

---@param var string a key of TheWorld.state, or "start" or "stop" and a phase or season
---@param fn fun(inst: EntityScript, value: any)
function EntityScript:WatchWorldState(var, fn) Watching.start(self, self, var, fn) end

---@param var string
---@param fn function
function EntityScript:StopWatchingWorldState(var, fn) Watching.stop(self, self, var, fn) end

function EntityScript:StopAllWatchingWorldStates()
    for var in pairs(self.worldstatewatching or {}) do
        TheWorld.components.worldstate:RemoveWatcher(var, self)
    end
    self.worldstatewatching = nil
end

return EntityScript
