local Ghost = require("stategraphs/player/ghost")
local preview = require("stategraphs/player/preview")

return require("stategraphs/player/assemble")("wilsonghost_client", {
    initial = "idle",
    states = {
        Ghost.movement,
        {
            haunt_pre = preview("haunt_pre", "busy doing", "dissipate", "haunt_pre haunt"),
            jumpin_pre = preview("jumpin_pre", "busy canrotate doing", "dissipate", "jumpin_pre jumpin"),
            migrate = preview("migrate", "busy canrotate doing", "dissipate"),
            remoteresurrect = preview("remoteresurrect", "busy doing", "dissipate"),
        },
    },
    destinations = Ghost.destinations,
    events = { locomote = Ghost.Locomote },
})
