-- mods: mods/forager
local B = require("support/branches")

local forager = Lab.spawn("forager", 0, 0)
local near, far = Lab.spawn("berrybush", 6, 0), Lab.spawn("berrybush", 25, 0)
B.event(near, "picked", "it picks a bush in range")
B.event(forager, "dropitem", "carries the berries home")
Lab.out("and leaves them there: " .. tostring(Lab.find("berries"):GetDistanceSqToPoint(0, 0, 0) < 1))
Lab.run(5)
Lab.out("the bush out of range is untouched: " .. tostring(far.components.pickable:CanBePicked()))

B.marker(forager:GetPosition().x + 2, forager:GetPosition().z, "scarytoprey")
B.state(forager, "run", "it runs from a threat")
forager.components.health:Kill()
B.expect("and leaves a morsel", function() return Lab.find("smallmeat") end)
