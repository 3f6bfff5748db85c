local B = require("support/branches")
Lab.season("winter")

local giant = Lab.spawn("deerclops", 0, 0)
B.reach(giant, "^Priority/Wander", "with nothing to do in winter, it wanders")
Lab.out("it remembers its spawn point: " .. tostring(giant.components.knownlocations:GetLocation("spawnpoint")))

local foe = B.dummy(25, 0)
giant.components.combat:SetTarget(foe)
B.reach(giant, "ChaseAndAttack", "it chases its target")
B.event(foe, "attacked", "it lands a blow", 20)
Lab.out("of " .. 1e6 - foe.components.health.currenthealth)
B.reach(giant, "Chase/Priority/FaceEntity", "while it recovers, it faces a target in range")
giant.components.combat:RestartCooldown()
B.place(foe, giant:GetPosition().x + 14, 0)
B.reach(giant, "Chase/Priority/FailIfSuccess/Leash", "and closes in on one out of range")
B.clear(giant, foe)

giant = Lab.spawn("deerclops", 0, 0)
local wall = B.dummy(1.5, 0, "wall")
giant.Transform:SetRotation(0)
B.event(wall, "attacked", "it attacks a wall in its way")
B.clear(giant, wall)

giant = Lab.spawn("deerclops", 0, 0)
local nursery = Lab.spawn("kitcoonden", 20, 0)
giant.components.knownlocations:RememberLocation("targetbase", nursery:GetPosition())
B.reach(giant, "DestroyBase", "it makes for the base it remembers")
B.expect("and destroys a structure", function() return not nursery:IsValid() end, 20)
Lab.out("structures destroyed: " .. giant.structuresDestroyed)

giant.hasicelance, giant.sg.mem.noice = true, 1
B.event(giant, "doicegrow", "with ice to regrow, it asks to")
B.state(giant, "icegrow", "and grows it")
B.expect("until it has its ice back", function() return giant.sg.mem.noice == nil end)
B.clear(giant)

Lab.terrain("ocean", 20, -40, 80, 40)
giant, foe = Lab.spawn("deerclops", -20, 0), B.dummy(34, 0)
giant.components.combat:SetTarget(foe)
B.expect("it keeps out of catapult range of a target at sea", function()
    local destination = giant.components.locomotor.dest
    return destination and math.abs(math.sqrt(foe:GetDistanceSqToPoint(destination:GetPoint())) - 25) < 0.1
end)
B.clear(giant, foe)

giant = Lab.spawn("deerclops", -200, 0)
Lab.out("wants to leave in winter: " .. tostring(giant:WantsToLeave()))
Lab.season("spring")
B.reach(giant, "Trying To Leave/Wander", "in spring it tries to leave")
B.expect("for a home far away", function()
    local home = giant.components.knownlocations:GetLocation("home")
    return home and giant:GetDistanceSqToPoint(home) > 80 ^ 2
end)
