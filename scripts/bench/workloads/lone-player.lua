-- The time of a tick with one player, at the world's spawn point.
local TICKS = 900

Lab.player("wilson")
Lab.step(TICKS)
local start = Lab.clock()
Lab.step(TICKS)
Lab.out("tick " .. 1000 * (Lab.clock() - start) / TICKS)
