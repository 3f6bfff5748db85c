-- The scenario's API. Each part adds its functions to the one table.
local Host = require("dstlab/host")

---@class Lab
local Lab = {}

--- Writes exactly this line to stdout.
---@param line string|number
function Lab.out(line)
    Host.out(tostring(line) .. "\n")
end

--- Real seconds, for benchmarks. All other time is simulated.
---@type fun(): number
Lab.clock = Host.clock

local PARTS = TheNet:GetIsClient() and "time presentation player"
    or "entities time terrain presentation reload player player_client shards minds cause"
for part in PARTS:gmatch("%S+") do
    require("dstlab/lab/" .. part)(Lab)
end

return Lab
