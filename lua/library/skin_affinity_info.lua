--- The skins that suit each character.
SKIN_AFFINITY_INFO = { wilson = {} }

return SKIN_AFFINITY_INFO
