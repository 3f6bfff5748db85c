PrefabFiles = { "forager" }

TUNING.FORAGER = {
    HEALTH = 40,
    WALK_SPEED = 3,
    RUN_SPEED = 7,
    RANGE = GetModConfigData("range"),
    POUCH_SIZE = 2,
}

-- A mod's environment holds only a few of the game's globals; the rest are under GLOBAL.
local STRINGS = GLOBAL.STRINGS
STRINGS.NAMES.FORAGER = "Forager"
STRINGS.CHARACTERS.GENERIC.DESCRIBE.FORAGER = "So that's where the berries went."
