-- Starts the game's own scripts as a dedicated server that has been told to load a save file.
-- luacheck: read globals Start SaveGame
local Game = {}

local SAVE_FILE = "dstlab/world"
local SESSION = "D57AB00000000001"
local LOAD_FILE = 2
local TILES_A_SIDE = 400

--- A save of an empty forest. The engine reads empty map strings as flat, open land.
local function empty_world()
    local version = require("savefileupgrades").VERSION
    return {
        ents = {},
        mods = {},
        meta = {
            session_identifier = SESSION,
            saveversion = version,
            generated_on_saveversion = version,
            build_version = APP_VERSION,
            build_date = APP_BUILD_DATE,
            build_time = APP_BUILD_TIME,
            level_id = "SURVIVAL_TOGETHER",
            seed = 0,
        },
        map = {
            prefab = "forest",
            width = TILES_A_SIDE,
            height = TILES_A_SIDE,
            has_ocean = true,
            tiles = "",
            tiledata = "",
            nav = "",
            nodeidtilemap = "",
            world_tile_map = GetWorldTileMap(),
            roads = {},
            generated = { densities = {} },
            topology = {
                level_type = "SURVIVAL",
                overrides = {},
                ids = {},
                nodes = {},
                edges = {},
                colours = {},
                story_depths = {},
            },
        },
    }
end

function Game.prepare()
    rawset(_G, "json_settings", string.format('{"reset_action":%d,"save_name":"%s"}', LOAD_FILE, SAVE_FILE))
end

---@param text? string what `save` returned
function Game.start(text)
    TheSim:SetPersistentString(SAVE_FILE, text or DataDumper(empty_world(), nil, true), false)
    Start()
    assert(TheWorld, "the game's scripts did not create a world. Run with --verbose to read their log.")
end

---@return string
function Game.save()
    local text
    SaveGame(true)
    TheSim:GetPersistentString(TheNet:GetWorldSessionFile(SESSION), function(_, saved) text = saved end)
    return text
end

return Game
