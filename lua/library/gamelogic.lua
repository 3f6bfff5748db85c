-- Brings a world into being once the mods have loaded, and turns it back into save data.
local GameOnly = require("gameonly")

local Gamelogic = {}

local SAVE_VERSION = 1
local SESSION = "D57AB00000000001"
local TILES_A_SIDE = 400

local function new_world()
    local topology = { level_type = "SURVIVAL", overrides = {}, ids = {}, nodes = {}, edges = {}, story_depths = {} }
    return {
        version = SAVE_VERSION,
        meta = { session_identifier = SESSION, level_id = "SURVIVAL_TOGETHER", seed = 0, build_version = APP_VERSION },
        map = { prefab = "forest", width = TILES_A_SIDE, height = TILES_A_SIDE, topology = topology },
        world_network = {},
        shard_network = {},
        ents = {},
    }
end

local function register_prefabs()
    require("prefablist")
    for _, file in ipairs(PREFABFILES) do
        LoadPrefabFile("prefabs/" .. file)
    end
    ModManager:RegisterPrefabs()
end

local function create_world(save)
    local map = save.map
    local world = SpawnPrefab(map.prefab)
    world.topology, world.meta, world.generated, world.has_ocean = map.topology, save.meta, { densities = {} }, true
    if not world.ismastersim then return world end
    world.Map:SetSize(map.width, map.height)
    if map.tiles then world.Map:SetFromString(map.tiles) end
    SpawnPrefab(map.prefab .. "_network")
    SpawnPrefab("shard_network")
    if map.persistdata then world:SetPersistData(map.persistdata) end
    if save.world_network.persistdata then world.net:SetPersistData(save.world_network.persistdata) end
    if save.shard_network.persistdata then world.shard:SetPersistData(save.shard_network.persistdata) end
    return world
end

local function populate(world, save)
    local newents = {}
    for prefab, records in orderedPairs(save.ents) do
        for _, record in ipairs(records) do
            record.prefab = record.prefab or prefab
            SpawnSaveRecord(record, newents)
        end
    end
    for _, loaded in pairs(newents) do
        loaded.entity:LoadPostPass(newents, loaded.data)
    end
    world:LoadPostPass(newents, save.map.persistdata)
    world.net:LoadPostPass(newents, save.world_network.persistdata)
end

---@param savedata? table from SaveWorld; without it the world is new, flat and empty, or is a client's
function Gamelogic.StartWorld(savedata)
    local save = savedata or new_world()
    assert(save.version == SAVE_VERSION, "this save was made by another version of dstlab or by the game's scripts")
    GameOnly.stage = "world"
    require("frontend")
    TheFrontEnd = FrontEnd()
    ApplySpecialEvent()
    register_prefabs()
    require("equipslotutil").Initialize()
    require("worldtiledefs").Initialize()
    ModManager:SetModRecords(save.mods or {})

    POPULATING = true
    local world = create_world(save)
    if world.ismastersim then populate(world, save) end
    POPULATING = false
    ModManager:SimPostInit()
    world:PostInit()
    inGamePlay = true
    ModManager:SetPostEnv()
end

local function is_saved(inst)
    return inst.persists and inst.prefab and inst.Transform and inst:IsValid() and not inst.entity:GetParent()
end

---Everything but the players, who are saved one by one.
---@return table savedata
function Gamelogic.SaveWorld()
    local world, ents, records, mentioned = TheWorld, {}, {}, {}
    for _, guid in ipairs(sortedKeys(Ents)) do
        local inst = Ents[guid]
        if inst and is_saved(inst) then
            local record, references = inst:GetSaveRecord()
            ConcatArrays(mentioned, references)
            records[guid], record.prefab = record, nil
            ents[inst.prefab] = ents[inst.prefab] or {}
            table.insert(ents[inst.prefab], record)
        end
    end
    local world_data, world_references = world:GetPersistData()
    local network_data, network_references = world.net:GetPersistData()
    for _, guid in ipairs(JoinArrays(mentioned, world_references or {}, network_references)) do
        if records[guid] then records[guid].id = guid end
    end
    local width, height = world.Map:GetSize()
    return {
        version = SAVE_VERSION,
        meta = world.meta,
        mods = ModManager:GetModRecords(),
        map = {
            prefab = world.worldprefab,
            width = width,
            height = height,
            tiles = world.Map:GetStringEncode(),
            topology = world.topology,
            persistdata = world_data,
        },
        world_network = { persistdata = network_data },
        shard_network = { persistdata = world.shard:GetPersistData() },
        ents = ents,
    }
end

return Gamelogic
