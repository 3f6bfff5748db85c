-- The time of a tick with one player, first alone on the server and then with a client of their own.
local TICKS = 600

local function milliseconds_a_tick()
    Lab.step(TICKS)
    local start = Lab.clock()
    Lab.step(TICKS)
    return 1000 * (Lab.clock() - start) / TICKS
end

local player = Lab.player("wilson", 0, 0)
Lab.out("alone " .. milliseconds_a_tick())
player:Remove()
Lab.join("wilson", 0, 0)
Lab.out("joined " .. milliseconds_a_tick())
