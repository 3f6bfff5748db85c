require("stategraphs/commonstates")

local states = { require("stategraphs/player/movement")("autopredict") }
for _, subject in ipairs({
    "boating", "casting", "eating", "farming", "fighting", "handling", "helpless", "music", "ongoing", "reactions",
    "revival", "talking", "working",
}) do
    table.insert(states, require("stategraphs/player/" .. subject))
end

return require("stategraphs/player/assemble")("wilson", {
    states = states,
    frames = require("stategraphs/player/frames"),
    game_only = require("stategraphs/player/game_only").server,
    events = require("stategraphs/player/events"),
    destinations = require("stategraphs/player/destinations"),
})
