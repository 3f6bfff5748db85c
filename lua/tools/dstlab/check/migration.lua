-- luacheck: read globals SHARD_MOD_RPC_HANDLERS
local Additions = require("dstlab/additions")

local Migration = {}

local HOOKS = { "OnSave", "OnPreLoad", "OnLoad", "OnDespawn", "_OnSave", "_OnLoad", "_OnDespawn" }

local function has_hook_in(folder, owner)
    for _, name in ipairs(HOOKS) do
        local source = type(owner[name]) == "function" and debug.getinfo(owner[name], "S").source
        if source and source:find("mods/" .. folder, 1, true) then return true end
    end
end

local function keeps_player_data(folder, player)
    for _, component in pairs(player.components) do
        if has_hook_in(folder, component) then return true end
    end
    return has_hook_in(folder, player)
end

--- A mod's characters, or else Wilson if the mod saves something on every player or talks between shards.
---@param folder string
---@return string[]
function Migration.travellers(folder)
    local characters = Additions.characters(ModManager:GetMod(folder))
    local player = not characters[1] and Lab.player()
    if player and (keeps_player_data(folder, player) or next(SHARD_MOD_RPC_HANDLERS)) then return { "wilson" } end
    return characters
end

--- Takes a new player to the caves and back.
---@param character string
function Migration.travel(character)
    local below = Lab.migrate(Lab.player(character))
    Lab.migrate(below)
    Lab.run(1)
end

return Migration
