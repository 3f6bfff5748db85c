-- 50 creatures that forage, flee and wander, for the cost of recording. Run it with --seconds.
local KINDS = { "forager", "rabbit", "frog" }

local function Place(index)
    return (index * 37) % 100 - 50, (index * 91) % 97 - 48
end

for index = 1, 50 do Lab.spawn(KINDS[index % #KINDS + 1], Place(index)) end
for index = 51, 75 do Lab.spawn("berrybush", Place(index)) end
