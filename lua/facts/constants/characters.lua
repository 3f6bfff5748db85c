-- The game's constants: characters. Written by scripts/record-game-facts.ts.
BERNIEALLEGIANCE = { LUNAR = 2, SHADOW = 1 }
CHARACTER_BUTTON_OFFSET = {
    default = -47, wanda = -51, waxwell = -45, webber = -45, wendy = -45, wilson = -51, winona = -49, wormwood = -53,
    wortox = -53, wurt = -45,
}
CHARACTER_BUTTON_SCALE = { default = 0.23, wurt = 0.24 }
CHARACTER_GENDERS = {
    FEMALE = { "willow", "wendy", "wickerbottom", "wathgrithr", "winona", "wurt", "wanda" },
    MALE = { "wilson", "woodie", "waxwell", "wolfgang", "wes", "webber", "warly", "wortox", "wormwood", "walter" },
    NEUTRAL = {}, PLURAL = {}, ROBOT = { "wx78", "pyro" },
}
DST_CHARACTERLIST = {
    "wilson", "willow", "wolfgang", "wendy", "wx78", "wickerbottom", "woodie", "wes", "waxwell", "wathgrithr",
    "webber", "winona", "warly", "wortox", "wormwood", "wurt", "walter", "wanda", "wonkey",
}
INSPECTACLES_GAMES = { FREE1 = 2, NONE = 0, WIRES = 1 }
INSPECTACLES_GAMES_LOOKUP = { [0] = "NONE", "WIRES", "FREE1" }
MAIN_CHARACTERLIST = { "wilson", "willow", "wolfgang", "wendy", "wx78", "wickerbottom", "woodie", "wes", "waxwell" }
MODCHARACTEREXCEPTIONS_DST = {}
MODCHARACTERLIST = {}
MODCHARACTERMODES = {}
PLAYERSTUNLOCK = { NEVER = 4, OFTEN = 1, RARELY = 3, SOMETIMES = 2 }
PLAYER_CAMERA_MAX_DIST = 65
PLAYER_CAMERA_MAX_DIST_CAVES = 50
PLAYER_CAMERA_SEE_DISTANCE = 40
PLAYER_CAMERA_SEE_DISTANCE_SQ = 1600
PLAYER_CAMERA_SHOULD_SNAP_DISTANCE = 20
PLAYER_CAMERA_SHOULD_SNAP_DISTANCE_SQ = 400
PLAYER_REVEAL_RADIUS = 30
PLAYER_REVEAL_RADIUS_SQ = 900
PLAYER_SWAP_TRANSITIONS = {
    wonkey = { restore_state = "changefrommonkey_pst", transfrom_state = "changetomonkey_pst" },
}
ROG_CHARACTERLIST = { "wathgrithr", "webber" }
SANITY_MODE_INSANITY = 0
SANITY_MODE_LUNACY = 1
SEAMLESSSWAP_CHARACTERLIST = { "wonkey" }
SKILLTREE_EQUIPPABLE_RESTRICTED_TAGS = {
    inspectacleshatuser = "winona", nabbaguser = "wortox", spear_lightning_upgradeuser = "wathgrithr",
    wathgrithrshielduser = "wathgrithr",
}
SKIN_TYPES_THAT_RECEIVE_CLOTHING = {
    "normal_skin", "wimpy_skin", "mighty_skin", "stage_2", "stage_3", "stage_4", "young_skin", "old_skin", "powerup",
    "NO_BASE",
}
WOBYCOURIER_MIN_DIST_TO_PLAYER_SQ = 16
WOBYCOURIER_NO_CHEST_COORD = -32767
