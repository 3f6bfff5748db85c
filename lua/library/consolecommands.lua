-- The common console commands.
require("consolecommands/selection")
require("consolecommands/entities")
require("consolecommands/player")

---@param message string
function c_announce(message)
    TheNet:Announce(tostring(message))
end

---@param days? number
function c_skip(days)
    LongUpdate(TUNING.TOTAL_DAY_TIME * (days or 1))
end
