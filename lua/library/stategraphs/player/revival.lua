-- Coming back to life.
local Do = require("stategraphs/player/steps")

return {
    amulet_rebirth = {
        tags = "busy nopredict silentmorph", enter = { Do.lock, Do.play("amulet_rebirth"), Do.invincible },
        animover = Do.idle, exit = { Do.unlock, Do.vulnerable },
    },
    rebirth = {
        tags = "nopredict silentmorph", enter = { Do.lock, Do.play("rebirth"), Do.invincible }, animover = Do.idle,
        exit = { Do.unlock, Do.vulnerable },
    },
    gravestone_rebirth = {
        tags = "nopredict silentmorph", enter = { Do.lock, Do.play("grave_spawn"), Do.invincible }, animover = Do.idle,
        exit = { Do.unlock, Do.vulnerable },
    },
    wendy_gravestone_rebirth = {
        tags = "nopredict silentmorph", enter = { Do.lock, Do.play("wendy_resurrect"), Do.invincible },
        animover = Do.idle, exit = { Do.unlock, Do.vulnerable },
    },
}
