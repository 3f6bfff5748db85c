-- Coming back to life.
return {
    amulet_rebirth = {
        tags = "busy nopredict silentmorph", enter = "lock play:amulet_rebirth invincible",
        animover = "go:idle", exit = "unlock vulnerable",
    },
    rebirth = {
        tags = "nopredict silentmorph", enter = "lock play:rebirth invincible", animover = "go:idle",
        exit = "unlock vulnerable",
    },
    gravestone_rebirth = {
        tags = "nopredict silentmorph", enter = "lock play:grave_spawn invincible", animover = "go:idle",
        exit = "unlock vulnerable",
    },
    wendy_gravestone_rebirth = {
        tags = "nopredict silentmorph", enter = "lock play:wendy_resurrect invincible", animover = "go:idle",
        exit = "unlock vulnerable",
    },
}
