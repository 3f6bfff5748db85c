-- Foragers on a grid, 8 units apart, with a berry bush to every fourth that is awake.
local awake, asleep = ...
local SPACING = 8

local function eachPlace(count, visit)
    local side = math.ceil(math.sqrt(count))
    for i = 0, count - 1 do
        visit((i % side - side / 2) * SPACING, (math.floor(i / side) - side / 2) * SPACING, i)
    end
end

eachPlace(awake, function(x, z, i)
    Lab.spawn("forager", x, z)
    if i % 4 == 0 then Lab.spawn("berrybush", x + 3, z + 3) end
    -- Spawning over several ticks keeps the brains from all thinking on the same one.
    if i % math.ceil(awake / 16) == 0 then Lab.step(1) end
end)
eachPlace(asleep, function(x, z) Lab.sleep(Lab.spawn("forager", x + 4, z + 4)) end)
