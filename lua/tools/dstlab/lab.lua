-- The scenario's API. Each part adds its functions to the one table.
local host = require("dstlab/host")

---@class Lab
local Lab = {}

--- Writes exactly this line to stdout.
---@param line string|number
function Lab.out(line)
    host.out(tostring(line) .. "\n")
end

--- Real seconds, for benchmarks. All other time is simulated.
---@type fun(): number
Lab.clock = host.clock

for _, part in ipairs({ "entities", "time", "terrain", "presentation", "reload", "player", "minds" }) do
    if package.preload["dstlab/lab/" .. part] then
        require("dstlab/lab/" .. part)(Lab)
    end
end

return Lab
