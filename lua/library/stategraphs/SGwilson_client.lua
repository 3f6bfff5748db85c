require("stategraphs/commonstates")

local Server = require("stategraphs/player/destinations")
local locomote = require("stategraphs/player/locomote")

local destinations = {}
for id, destination in pairs(Server) do destinations[id] = destination end
for _, id in ipairs({ "BREAK", "UNLOAD_GYM", "FISH_OCEAN", "OCEAN_FISHING_POND", "PERFORM" }) do
    destinations[id] = nil
end
for _, id in ipairs({ "LOWER_ANCHOR", "MAKEBALLOON", "RAISE_ANCHOR", "REVIVE_CORPSE", "SHAVE" }) do
    destinations[id] = "dolongaction"
end
destinations.CAST_NET, destinations.SET_HEADING = "doshortaction", "doshortaction"
destinations.POUR_WATER, destinations.POUR_WATER_GROUNDTILE = "pour", "pour"

-- A client has no components to ask, so it goes by tags.
local function by_target_tag(...)
    local pairs_of_tag_and_state = { ... }
    return function(_, action)
        for i = 1, #pairs_of_tag_and_state, 2 do
            if action.target:HasTag(pairs_of_tag_and_state[i]) then return pairs_of_tag_and_state[i + 1] end
        end
        return "dolongaction"
    end
end

destinations.ACTIVATE = by_target_tag("standingactivation", "dostandingaction", "quickactivation", "doshortaction")
destinations.PICK = by_target_tag("jostlepick", "dojostleaction", "quickpick", "doshortaction")

function destinations.EAT(inst, action)
    local food = action.target or action.invobject
    if food == nil or inst.sg:HasStateTag("busy") or inst:HasTag("busy") then return nil end
    return (food:HasTag("sloweat") or food:HasTag("edible_" .. FOODTYPE.MEAT)) and "eat" or "quickeat"
end

local function work(verb)
    return function(inst)
        if inst:HasTag("beaver") then return not inst.sg:HasStateTag("gnawing") and "gnaw" or nil end
        return not (inst.sg:HasStateTag("pre" .. verb) or inst:HasTag("pre" .. verb)) and verb .. "_start" or nil
    end
end

destinations.CHOP, destinations.DIG, destinations.HAMMER = work("chop"), work("dig"), work("hammer")
destinations.MINE, destinations.REMOVELUNARBUILDUP = work("mine"), work("mine")

return require("stategraphs/player/assemble")("wilson_client", {
    states = { require("stategraphs/player/movement")(""), require("stategraphs/player/predicting") },
    game_only = require("stategraphs/player/game_only").client,
    destinations = destinations,
    events = {
        locomote = function(inst, data)
            if not inst:HasTag("busy") then locomote(inst, data) end
        end,
        sg_cancelmovementprediction = function(inst) inst.sg:GoToState("idle", "cancel") end,
    },
})
