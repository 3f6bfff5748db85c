PrefabFiles = { "scamp" }

TUNING.SCAMP = { HEALTH = 30, WALK_SPEED = 3, RUN_SPEED = 7 }

-- This file sees only a few of the game's globals. The rest are under GLOBAL.
GLOBAL.STRINGS.NAMES.SCAMP = "Scamp"
GLOBAL.STRINGS.CHARACTERS.GENERIC.DESCRIBE.SCAMP = "It has its eye on my berries."
