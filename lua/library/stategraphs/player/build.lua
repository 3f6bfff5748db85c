-- Turns a table of state descriptions, keyed by name, into States.
--
-- A description has `tags`, and handlers: `enter`, `exit`, `update`, `timeout`, one for each frame number, `animover`,
-- `animqueueover`, and `on`, which is keyed by event. A handler is a function or a list of steps (see steps.lua).
local Do = require("stategraphs/player/steps")

local function to_handler(handler)
    if type(handler) ~= "table" then return handler end
    return function(inst) Do.now(inst, unpack(handler)) end
end

local function entry(handler)
    return function(inst, ...)
        inst.sg.statemem.action = inst.bufferedaction
        if handler ~= nil then handler(inst, ...) end
    end
end

local function timeline_of(description, cue_frames)
    local handlers, timeline = {}, {}
    for _, frame in ipairs(cue_frames or {}) do handlers[frame] = {} end
    for key, handler in pairs(description) do
        if type(key) == "number" then handlers[key] = handler end
    end
    for frame, handler in pairs(handlers) do table.insert(timeline, FrameEvent(frame, to_handler(handler))) end
    return timeline
end

local function events_of(description)
    local events = {}
    for name, handler in pairs(description.on or {}) do
        table.insert(events, EventHandler(name, to_handler(handler)))
    end
    for _, name in ipairs({ "animover", "animqueueover" }) do
        local handler = to_handler(description[name])
        if handler ~= nil then
            table.insert(events, EventHandler(name, function(inst)
                if inst.AnimState:AnimDone() then handler(inst) end
            end))
        end
    end
    return events
end

local function words_of(text)
    local words = {}
    for word in text:gmatch("%S+") do table.insert(words, word) end
    return words
end

---@param frames table<string, number[]> the frames of each state's sounds and effects
---@param ... table<string, table> state descriptions by name
---@return table[] states
return function(frames, ...)
    local states = {}
    for _, descriptions in ipairs({ ... }) do
        for name, description in pairs(descriptions) do
            table.insert(states, State({
                name = name,
                tags = words_of(description.tags or ""),
                server_states = description.server and words_of(description.server),
                forward_server_states = description.forward,
                onenter = entry(to_handler(description.enter)),
                onexit = to_handler(description.exit),
                onupdate = to_handler(description.update),
                ontimeout = to_handler(description.timeout),
                timeline = timeline_of(description, frames[name]),
                events = events_of(description),
            }))
        end
    end
    return states
end
