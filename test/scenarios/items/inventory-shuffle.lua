-- An inventory with a backpack and an open chest, under seeded sequences of calls.
local shuffle = require("support/item-shuffle")
for seed = 1, 4 do shuffle(seed * 7919, 150) end
