GAME_MODES = {
    survival = {
        text = "",
        description = "",
        level_type = LEVELTYPE.SURVIVAL,
        mod_game_mode = false,
        spawn_mode = "fixed",
        resource_renewal = false,
        ghost_sanity_drain = true,
        ghost_enabled = true,
        portal_rez = false,
        reset_time = { time = 120, loadingtime = 180 },
    },
}
GAME_MODES_ORDER = { survival = 1 }

---@param id string
---@param text string
---@return table
function AddGameMode(id, text)
    GAME_MODES[id] = MergeMaps(GAME_MODES.survival, { text = text, mod_game_mode = true, modded_mode = true })
    return GAME_MODES[id]
end

local function mode(id)
    return GAME_MODES[id or TheNet:GetServerGameMode()] or GAME_MODES.survival
end

---@param property string
---@return any
function GetGameModeProperty(property)
    return mode()[property]
end

---@return boolean
function GetGhostEnabled() return mode().ghost_enabled and not mode().revivable_corpse end
---@return boolean
function GetGhostSanityDrain() return mode().ghost_sanity_drain end
---@return boolean
function GetPortalRez() return mode().portal_rez end
---@return boolean
function GetHasResourceRenewal() return mode().resource_renewal end
---@return string
function GetSpawnMode() return mode().spawn_mode end
---@return boolean
function GetIsSpawnModeFixed() return mode().spawn_mode == "fixed" end
---@return { time: number, loadingtime: number }?
function GetResetTime() return mode().reset_time end
---@type fun(id: string): string
function GetLevelType(id) return mode(id).level_type end
---@type fun(id: string): boolean
function GetIsModGameMode(id) return mode(id).mod_game_mode end
---@type fun(id: string): integer
function GetMaxItemSlots(id) return mode(id).override_item_slots or MAXITEMSLOTS end
---@type fun(id?: string): number
function GetFarmTillSpacing(id) return mode(id).override_farm_till_spacing or TUNING.FARM_TILL_SPACING end
---@type fun(id: string, recipe: string): boolean
function IsRecipeValidInGameMode(id, recipe) return not table.contains(mode(id).invalid_recipes, recipe) end
