-- The game's constants: graphics. Written by scripts/record-game-facts.ts.
ALT_RENDERPATH = 1
ANCHOR_BOTTOM = 2
ANCHOR_LEFT = 1
ANCHOR_MIDDLE = 0
ANCHOR_RIGHT = 2
ANCHOR_TOP = 1
ANIM_ORIENTATION = { BillBoard = 0, Default = 0, OnGround = 1, OnGroundFixed = 2 }
ANIM_SORT_ORDER = {
    OCEAN_BOAT = 2, OCEAN_BOAT_BUMPERS = 3, OCEAN_SKYSHADOWS = 4, OCEAN_UNDERWATER = 0, OCEAN_WAVES = 1,
    OCEAN_WHIRLPORTAL = 1,
}
ANIM_SORT_ORDER_BELOW_GROUND = { BOAT_LIP = 2, BOAT_TRAIL = 1, UNDERWATER = 0, UNUSED = 3 }
ANNOUNCEMENT_ICONS = {
    afk_start = { atlas = "images/button_icons.xml", texture = "AFKstart.tex" },
    afk_stop = { atlas = "images/button_icons.xml", texture = "AFKstop.tex" },
    banned_from_game = { atlas = "images/button_icons.xml", texture = "banned.tex" },
    death = { atlas = "images/button_icons.xml", texture = "death.tex" },
    default = { atlas = "images/button_icons.xml", texture = "announcement.tex" },
    dice_roll = { atlas = "images/button_icons.xml", texture = "diceroll.tex" },
    item_drop = { atlas = "images/button_icons.xml", texture = "item_drop.tex" },
    join_game = { atlas = "images/button_icons.xml", texture = "join.tex" },
    kicked_from_game = { atlas = "images/button_icons.xml", texture = "kicked.tex" },
    leave_game = { atlas = "images/button_icons.xml", texture = "leave.tex" },
    mod = { atlas = "images/button_icons.xml", texture = "mod_announcement.tex" },
    resurrect = { atlas = "images/button_icons.xml", texture = "resurrect.tex" },
    vote = { atlas = "images/button_icons.xml", texture = "vote.tex" },
}
BACK_BUTTON_X = 60
BACK_BUTTON_Y = 60
BLENDMODE = {
    Additive = 2, AlphaAdditive = 5, AlphaBlended = 1, Disabled = 0, InverseAlpha = 4, Premultiplied = 3,
    VFXTest = 6,
}
FACING_DOWN = 3
FACING_DOWNLEFT = 7
FACING_DOWNRIGHT = 6
FACING_LEFT = 2
FACING_NONE = 8
FACING_RIGHT = 0
FACING_UP = 1
FACING_UPLEFT = 5
FACING_UPRIGHT = 4
FADE_IN = true
FADE_OUT = false
FE_MUSIC = "dontstarve/music/music_FE_yoth2026"
FILTER_MODE = { ANISOTROPIC = 2, LINEAR = 1, NONE = 3, POINT = 0 }
FINALOFFSET_MAX = 7
FINALOFFSET_MIN = -7
HUD_ATLAS = "images/hud.xml"
LAYER_BACKDROP = 0
LAYER_BACKGROUND = 4
LAYER_BELOW_GROUND = 2
LAYER_BELOW_OCEAN = 1
LAYER_FRONTEND = 8
LAYER_FRONTEND_DEBUG = 9
LAYER_GROUND = 3
LAYER_WIP_BELOW_OCEAN = 2
LAYER_WORLD = 6
LAYER_WORLD_BACKGROUND = 5
LAYER_WORLD_DEBUG = 7
LOADING_SCREEN_TIP_CATEGORIES = { CONTROLS = 1, LOADING_SCREEN = 4, LORE = 3, OTHER = 5, SURVIVAL = 2 }
LOADING_SCREEN_TIP_CATEGORY_WEIGHTS_END = { CONTROLS = 0.5, LOADING_SCREEN = 3.5, LORE = 4, OTHER = 0, SURVIVAL = 2 }
LOADING_SCREEN_TIP_CATEGORY_WEIGHTS_START = { CONTROLS = 4, LOADING_SCREEN = 2, LORE = 1, OTHER = 0, SURVIVAL = 3 }
LOADING_SCREEN_TIP_ICONS = {
    CONTROLS = { atlas = "images/loading_screen_icons.xml", icon = "icon_tooltips.tex" },
    LOADING_SCREEN = { atlas = "images/loading_screen_icons.xml", icon = "icon_lore.tex" },
    LORE = { atlas = "images/loading_screen_icons.xml", icon = "icon_lore.tex" },
    OTHER = { atlas = "images/loading_screen_icons.xml", icon = "icon_survival.tex" },
    SURVIVAL = { atlas = "images/loading_screen_icons.xml", icon = "icon_survival.tex" },
}
LOADING_SCREEN_TIP_OPTIONS = { ALL = 1, LORE_ONLY = 3, NONE = 4, TIPS_ONLY = 2 }
LOCALPLAYER_MUSIC = { NONE = 0, WINTERS_FEAST = 1 }
MAINSCREEN_HAT_LIST = {
    "", "", "", "", "hat_top", "hat_beefalo", "hat_football", "hat_winter", "hat_spider", "hat_catcoon", "hat_mole",
    "hat_ice", "hat_watermelon",
}
MAINSCREEN_TOOL_LIST = {
    "swap_axe", "swap_spear", "swap_pickaxe", "swap_shovel", "swap_staffs", "swap_cane", "swap_fishingrod",
    "swap_hammer", "swap_batbat", "swap_ham_bat",
}
MAINSCREEN_TORSO_LIST = {
    "", "", "", "", "armor_wood", "armor_sweatervest", "torso_amulets", "armor_trunkvest_winter", "armor_ruins",
    "torso_dragonfly", "torso_hawaiian",
}
MAX_FE_SCALE = 3
MAX_HUD_SCALE = 1.25
MINIMAP_DECORATION_PRIORITY = 50
MIP_FILTER_MODE = { LINEAR = 2, NONE = 0, POINT = 1 }
PostProcessorEffects = {}
RATE_SCALE = {
    DECREASE_HIGH = 4, DECREASE_LOW = 6, DECREASE_MED = 5, INCREASE_HIGH = 1, INCREASE_LOW = 3, INCREASE_MED = 2,
    NEUTRAL = 0,
}
RENDERPASS = { BLOOM = 1, DEFAULT = 2, Z = 0 }
RENDER_QUALITY = { DEFAULT = 1, HIGH = 2, LOW = 0 }
RESOLUTION_X = 1280
RESOLUTION_Y = 720
SCALEMODE_FILLSCREEN = 1
SCALEMODE_FIXEDPROPORTIONAL = 3
SCALEMODE_FIXEDSCREEN_NONDYNAMIC = 4
SCALEMODE_NONE = 0
SCALEMODE_PROPORTIONAL = 2
SCRAPBOOK_CATS = { "creature", "item", "food", "giant", "thing", "POI" }
SCREEN_FADE_TIME = 0.2
SCREEN_FLASH_SCALING = { 0.9, 0.6, 0.3 }
SORTORDER_MAX = 3
SORTORDER_MIN = -3
SWIPE_FADE_TIME = 0.4
SamplerColourMode = { RGB = 1, RGBA = 0 }
SamplerEffectBase = { BloomSampler = 1, PostProcessSampler = 0, Shader = 2, Smoke = 4, Texture = 3 }
SamplerEffects = {}
SamplerSizes = { Relative = 0, Static = 1 }
ShadeTypes = {}
TexSamplers = {}
UI_ATLAS = "images/ui.xml"
UniformVariables = {}
WRAP_MODE = { CLAMP = 1, CLAMP_TO_EDGE = 3, MIRROR = 2, WRAP = 0 }
