-- The skins of each prefab, in order and by name. The game's own skins are not built in, so mods' are all there are.
PREFAB_SKINS = { wilson = { "wilson_none" } }
PREFAB_SKINS_IDS = { wilson = { wilson_none = 1 } }
PREFAB_SKINS_SHOULD_NOT_SELECT = {}
UNLOCKABLE_SKINS = {}
SKINS_EVENTLOCK = {}
