-- Asks the game's scripts, once the mods have loaded, what a server would hand to world generation.
-- luacheck: read globals ShardIndex MergeMapsDeep GetLevelType LEVELTYPE Profile CustomPresets
local Generation = {}

local function data_of(id)
    local Levels = require("map/levels")
    local level = Levels.GetDataForLevelID(id)
    local terrain, settings = Levels.GetDataForWorldGenID(id), Levels.GetDataForSettingsID(id)
    local part = not level and (terrain or settings)
    local base = part and Levels.GetDefaultLevelData(LEVELTYPE.SURVIVAL, part.location)
    return level or part and MergeMapsDeep(base or {}, settings or {}, terrain or {})
end

--- Each location's default comes before its other presets.
---@return {id: string, location: string}[]
function Generation.presets()
    local Levels, presets, seen = require("map/levels"), {}, {}
    -- The lists end with a player's own presets, which the game only opens later.
    require("custompresets")
    rawset(_G, "CustomPresetManager", CustomPresets())
    for _, kind in ipairs(ArrayUnion({ LEVELTYPE.SURVIVAL }, table.getkeys(table.invert(LEVELTYPE)))) do
        for _, list in ipairs({ Levels.GetLevelList, Levels.GetWorldGenList, Levels.GetSettingsList }) do
            for _, entry in ipairs(list(kind)) do
                local data = not seen[entry.data] and data_of(entry.data)
                seen[entry.data] = true
                presets[#presets + 1] = data and { id = entry.data, location = data.location } or nil
            end
        end
    end
    return presets
end

--- The game's own shard index applies worldgenoverride.lua. `log` is what it says about that file.
---@param preset string
---@return {location: string, level: string, mods: string, log: string[]}
function Generation.parameters(preset)
    local index, mode, log, print_to_log = ShardIndex(), TheNet:GetServerGameMode(), {}, print
    index.invalid = true
    rawset(_G, "ShardGameIndex", index)
    rawset(_G, "print", function(line) log[#log + 1] = tostring(line) end)
    index:SetServerShardData(data_of(preset), { game_mode = mode })
    rawset(_G, "print", print_to_log)
    local level, level_type = index:GetGenOptions(), GetLevelType(mode)
    return {
        location = level.location,
        level = json.encode({ level_type = level_type, level_data = level, profile_data = Profile.persistdata }),
        mods = json.encode({ index = KnownModIndex:CacheSaveData() }),
        log = log,
    }
end

return Generation
