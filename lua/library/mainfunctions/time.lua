local TICK_TIME = TheSim:GetTickTime()

---@return number seconds
function GetTickTime() return TICK_TIME end
---@return integer
function GetTick() return TheSim:GetTick() end
---@return number seconds
function GetTime() return TheSim:GetTick() * TICK_TIME end
---@return integer tick which goes on while the server is paused
function GetStaticTick() return TheSim:GetStaticTick() end
---@return number seconds
function GetStaticTime() return TheSim:GetStaticTick() * TICK_TIME end
---@return number milliseconds
function GetTimeReal() return TheSim:GetRealTime() end
---@return number seconds
function GetTimeRealSeconds() return TheSim:GetRealTime() / 1000 end

---@param seconds number
---@return string
function SecondsToTimeString(seconds)
    if seconds < 60 then return ("%d"):format(seconds) end
    return ("%d:%02d"):format(seconds / 60, seconds % 60)
end
