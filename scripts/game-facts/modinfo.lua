name = "Game facts"
description = "Notes which names the game has while mods load, for scripts/record-game-facts.ts."
author = "dstlab"
version = "1"
api_version = 10
dst_compatible = true
configuration_options = { { name = "components", label = "Built-in components, with commas", default = "" } }
