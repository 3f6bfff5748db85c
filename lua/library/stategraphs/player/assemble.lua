local Host = require("dstlab/host")
local build = require("stategraphs/player/build")

--- Builds a player stategraph. States that only the game has are declared too, so that mods can patch them;
--- entering one stops the run as unsupported.
---@param name string
---@param parts { states: table[], events: table, destinations: table, frames?: table, game_only?: string }
return function(name, parts)
    local game_only = {}
    for state in (parts.game_only or ""):gmatch("%S+") do
        game_only[state] = { enter = function() Host.unsupported("state", name .. "." .. state) end }
    end
    local events, handlers = {}, {}
    for event, handler in pairs(parts.events) do table.insert(events, EventHandler(event, handler)) end
    for id, destination in pairs(parts.destinations) do
        table.insert(handlers, ActionHandler(ACTIONS[id], destination))
    end
    local states = build(parts.frames or {}, game_only, unpack(parts.states))
    return StateGraph(name, states, events, parts.initial or "init", handlers)
end
