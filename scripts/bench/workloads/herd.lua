-- Foragers on a grid, 8 units apart, with a berry bush to every fourth. Prints the milliseconds that a tick takes.
local SPACING, WARM_UP_TICKS = 8, 150

local function eachPlace(count, visit)
    local side = math.ceil(math.sqrt(count))
    for i = 0, count - 1 do
        visit((i % side - side / 2) * SPACING, (math.floor(i / side) - side / 2) * SPACING, i)
    end
end

return function(creatures, sleepers, ticks)
    eachPlace(creatures, function(x, z, i)
        Lab.spawn("forager", x, z)
        if i % 4 == 0 then Lab.spawn("berrybush", x + 3, z + 3) end
        -- Spawning over several ticks keeps the brains from all thinking on the same one.
        if i % math.ceil(creatures / 16) == 0 then Lab.step(1) end
    end)
    eachPlace(sleepers, function(x, z) Lab.sleep(Lab.spawn("forager", x + 4, z + 4)) end)
    Lab.step(WARM_UP_TICKS)
    local started = Lab.clock()
    Lab.step(ticks)
    Lab.out(("tick %.3f"):format((Lab.clock() - started) * 1000 / ticks))
end
