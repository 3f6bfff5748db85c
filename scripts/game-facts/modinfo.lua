name = "Game facts"
description = "Notes which names the game has while mods load, for scripts/record-game-facts.ts."
author = "dstlab"
version = "1"
api_version = 10
dst_compatible = true
configuration_options = {
    { name = "components", label = "The built-in components, separated by commas", default = "" },
    { name = "interface", label = "The modules of the game's widgets and screens", default = "" },
    { name = "classes", label = "The modules of the game's components and brains", default = "" },
}
