-- Starts the game's own scripts as a dedicated server that has been told to load a save file.
-- luacheck: read globals Start SaveGame ShardIndex
local Game = {}

local SAVE_FILE = "dstlab/world"
local SESSION = "D57AB0000000000"
local LOAD_FILE = 2
local TILES_A_SIDE = 400

--- A save of an empty forest, or for a secondary shard an empty cave.
--- The engine reads empty map strings as flat, open land.
local function empty_world()
    local version = require("savefileupgrades").VERSION
    local is_cave = TheShard:IsSecondary()
    return {
        ents = {},
        mods = {},
        meta = {
            session_identifier = SESSION .. (is_cave and "2" or "1"),
            saveversion = version,
            generated_on_saveversion = version,
            build_version = APP_VERSION,
            build_date = APP_BUILD_DATE,
            build_time = APP_BUILD_TIME,
            level_id = is_cave and "DST_CAVE" or "SURVIVAL_TOGETHER",
            seed = 0,
        },
        map = {
            prefab = is_cave and "cave" or "forest",
            width = TILES_A_SIDE,
            height = TILES_A_SIDE,
            has_ocean = not is_cave,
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

--- A server indexes its world before loading it, and so applies leveldataoverride.lua and worldgenoverride.lua.
local function write_index(world)
    require("shardindex")
    local index = ShardIndex()
    -- Mods that hook the index call it by this name. The game makes its own later.
    rawset(_G, "ShardGameIndex", index)
    index:Load()
    if index:IsValid() then
        TheNet:BeginSession(world.meta.session_identifier)
        local options = { location = world.map.prefab, overrides = deepcopy(world.map.topology.overrides) }
        index:SetServerShardData(options, { game_mode = TheNet:GetServerGameMode() })
    end
end

--- The host has read the save as data, so the game gets the table in place of text to run. Returns that text.
local function hand_over(world)
    local run = RunInSandbox
    rawset(_G, "RunInSandbox", function(text)
        if text ~= SAVE_FILE then
            return run(text)
        end
        rawset(_G, "RunInSandbox", run)
        return true, world
    end)
    return SAVE_FILE
end

---@param text? string what `save` returned
---@param real_world? table
function Game.start(text, real_world)
    if real_world then
        write_index(real_world)
        text = hand_over(real_world)
    end
    TheSim:SetPersistentString(SAVE_FILE, text or DataDumper(empty_world(), nil, true), false)
    Start()
    assert(TheWorld, "the game's scripts did not create a world. Run with --verbose to read their log.")
    if TheWorld.ismastersim and TheWorld.topology.nodes[1] then
        -- Everything hears that it sleeps before a player can wake it.
        require("dstlab/host").settle()
        local spawner = TheWorld.components.playerspawner
        require("dstlab/players").home = spawner and Vector3(spawner.GetAnySpawnPoint())
    end
end

---@return string
function Game.save()
    local session, text = TheWorld.meta.session_identifier, nil
    SaveGame(true)
    TheSim:GetPersistentString(TheNet:GetWorldSessionFile(session), function(_, saved) text = saved end)
    return text
end

return Game
