local Ghost = require("stategraphs/player/ghost")
local Preview = require("stategraphs/player/preview")

return require("stategraphs/player/assemble")("wilsonghost_client", {
    initial = "idle",
    states = {
        Ghost.movement,
        {
            haunt_pre = Preview("haunt_pre", "busy doing", "dissipate", "haunt_pre haunt"),
            jumpin_pre = Preview("jumpin_pre", "busy canrotate doing", "dissipate", "jumpin_pre jumpin"),
            migrate = Preview("migrate", "busy canrotate doing", "dissipate"),
            remoteresurrect = Preview("remoteresurrect", "busy doing", "dissipate"),
        },
    },
    destinations = Ghost.destinations,
    events = { locomote = Ghost.Locomote },
})
