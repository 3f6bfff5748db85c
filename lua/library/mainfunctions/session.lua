-- The running game: pausing, saved strings and the console.

Settings, Purchases = { reset_action = RESET_ACTION.LOAD_SLOT }, {}
inGamePlay, SimTearingDown, SimShuttingDown, PerformingRestart = false, false, false, false

local paused, sim_paused, autopauses = false, false, 0

---@return boolean
function InGamePlay() return inGamePlay end
---@return boolean
function IsInFrontEnd() return Settings.reset_action == nil or Settings.reset_action == RESET_ACTION.LOAD_FRONTEND end
---@return boolean
function IsPaused() return paused end
---@return boolean
function IsSimPaused() return sim_paused end
---@return boolean
function JapaneseOnPS4() return PLATFORM == "PS4" and APP_REGION == "SCEJ" end

---Marks a menu as open. The world goes on.
---@param value boolean
function SetPause(value)
    paused = value and true or false
end

---@param value boolean
function SetSimPause(value)
    sim_paused = value
end

---@param pause? boolean nil toggles
function SetServerPaused(pause)
    if pause == nil then pause = not TheNet:IsServerPaused(true) end
    TheNet:SetServerPaused(pause)
end

---@param autopause boolean whether a screen that pauses has opened or closed
function SetAutopaused(autopause)
    autopauses = math.max(0, autopauses + (autopause and 1 or -1))
    DoAutopause()
end

function DoAutopause()
    TheNet:SetAutopaused(autopauses > 0)
end

function OnServerPauseDirty(pause, autopause, gameautopause, source)
    if not TheWorld then return end
    local data = { pause = pause, autopause = autopause, gameautopause = gameautopause, source = source }
    TheWorld:PushEvent("serverpauseddirty", data)
end

function OnSimUnpaused()
    if TheWorld then TheWorld:PushEvent("ms_simunpaused") end
end

---@param name string
---@param data string
---@param encode? boolean
---@param callback? fun(success: boolean)
function SavePersistentString(name, data, encode, callback)
    TheSim:SetPersistentString(name, data, encode or false, callback)
end

---@param name string
---@param callback? fun(success: boolean)
function ErasePersistentString(name, callback)
    TheSim:ErasePersistentString(name, callback)
end

---@param verbosity integer
function Print(verbosity, ...)
    if verbosity <= VERBOSITY_LEVEL then print(...) end
end

---Runs code as the console does: an error is only logged.
---@param code string
---@param guid? integer the player who sent it
function ExecuteConsoleCommand(code, guid)
    local previous = ThePlayer
    ThePlayer = guid and Ents[guid] or previous
    local chunk, problem = loadstring(code)
    local ok = false
    if chunk then ok, problem = pcall(chunk) end
    if not ok then nolineprint(problem) end
    ThePlayer = previous
end

-- Achievements exist only on consoles: on a PC these do nothing in the game either.
function AwardPlayerAchievement(name, player) end
function AwardRadialAchievement(name, pos, radius) end
function AwardFrontendAchievement(name) end
function NotifyPlayerProgress(name, value, player) end
function NotifyPlayerPresence(name, level, days, player) end
