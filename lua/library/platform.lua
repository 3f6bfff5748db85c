MAIN = 1
ENCODE_SAVES = BRANCH ~= "dev"
CHEATS_ENABLED, CAN_USE_DBUI, DEBUG_MENU_ENABLED, SOUNDDEBUG_ENABLED, RELOADING = false, false, false, false, false
DEBUGGER_ENABLED, POT_GENERATION, DISABLE_MOD_WARNING, METRICS_ENABLED = false, false, false, true
VERBOSITY_LEVEL = 1
GameplayOptions, RequiredFilesForReload = {}, {}

local function is_one_of(...)
    local platforms = {}
    for _, name in ipairs({ ... }) do
        platforms[name] = true
    end
    return function() return platforms[PLATFORM] == true end
end

IsConsole = is_one_of("PS4", "XBONE", "SWITCH")
IsPS4, IsPS5, IsPSN, IsXB1 = is_one_of("PS4"), is_one_of("PS5"), is_one_of("PS4", "PS5"), is_one_of("XBONE")
IsSteam = is_one_of("WIN32_STEAM", "LINUX_STEAM", "OSX_STEAM")
IsWin32, IsLinux, IsRail = is_one_of("WIN32_STEAM", "WIN32_RAIL"), is_one_of("LINUX_STEAM"), is_one_of("WIN32_RAIL")

---@return boolean
function IsNotConsole() return not IsConsole() end
---@return boolean
function IsSteamDeck() return IS_STEAM_DECK end
