-- The game's own functions, called with arguments that only the documentation gives them.
local warn = require("documented/warn")

local function is_node(value)
    return type(value) == "table" and BehaviourNode.is_instance(value)
end

local game_if_node = IfNode

function IfNode(cond, name, node)
    if node ~= nil or not is_node(name) then return (game_if_node(cond, name, node)) end
    warn("IfNode(condition, node)", 'IfNode(condition, "name", node)')
    return (game_if_node(cond, "If", name))
end

local sleep_thread = Sleep

function Sleep(time_or_inst, sleeptime)
    if type(time_or_inst) == "table" then
        warn("The Sleep node", "the sleeper component (the game's Sleep(seconds) pauses a thread)")
        return require("documented/nodes/sleep")(time_or_inst, sleeptime)
    end
    sleep_thread(time_or_inst)
end

local AMENDMENTS = {}

AMENDMENTS["behaviours/wander"] = function()
    local construct = Wander._ctor
    function Wander._ctor(self, inst, home, max_dist, times, ...)
        if type(times) ~= "number" then
            construct(self, inst, home, max_dist, times, ...)
            return
        end
        warn("Wander with min_time and max_time", "a table: { minwalktime = 2, randwalktime = 3 }")
        construct(self, inst, home, max_dist, { minwalktime = times, randwalktime = ((...) or times) - times })
    end
end

AMENDMENTS.giantutils = function()
    local find_point = GetWanderAwayPoint
    rawset(_G, "GetWanderAwayPoint", function(from, y, z)
        if type(from) ~= "number" then return (find_point(from)) end
        warn("GetWanderAwayPoint with numbers", "GetWanderAwayPoint(inst:GetPosition())")
        return (find_point(Vector3(from, y or 0, z or 0)))
    end)
end

-- Those modules load on first use, so each is amended as it arrives; a mod's own file of that name is left alone.
local find_module = package.loaders[2]

package.loaders[2] = function(name)
    local chunk, amend = find_module(name), AMENDMENTS[name]
    if amend == nil or type(chunk) ~= "function" or debug.getinfo(chunk, "S").source:find("^@?%.%./") then
        return chunk
    end
    return function(...)
        local module = chunk(...)
        amend()
        return module
    end
end
