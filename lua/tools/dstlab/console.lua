-- The Lua side of `dstlab repl`.
local Show = require("dstlab/testing/show")

local Console = {}

--- The built-in library loads the commands on first use, which would be too late to complete their names.
---@return number x, number z where the mouse starts, which is beside a new player
function Console.open()
    require("consolecommands")
    local home = require("dstlab/players").home or Vector3(0, 0, 0)
    return home.x + 3, home.z
end

--- Puts the mouse where console commands look for it, as a server does for a remote console.
---@param x number
---@param z number
function Console.point_at(x, z)
    TheInput.overridepos = Vector3(x, 0, z)
end

--- The results of a line, as they are printed.
---@return string
function Console.show(...)
    local shown = {}
    for index = 1, select("#", ...) do
        shown[index] = Show.value((select(index, ...)))
    end
    return table.concat(shown, "\t")
end

return Console
