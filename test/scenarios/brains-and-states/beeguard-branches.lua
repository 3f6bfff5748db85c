local B = require("support/branches")

local bee = Lab.spawn("beeguard", 10, 0)
B.reach(bee, "^Priority/Wander", "with no queen and no target, it wanders")

local queen = B.marker(0, 0)
queen:AddComponent("commander"):AddSoldier(bee)
local offset = bee.components.knownlocations:GetLocation("queenoffset")
Lab.out("it is given a post near the queen: " .. tostring(offset:Length() > 3 and offset:Length() < 9))
B.reach(bee, "HoldFormation/Priority/Leash", "it flies to its post")
B.expect("and turns its back on her", function()
    local away = queen:GetAngleToPoint(bee.Transform:GetWorldPosition())
    return bee:GetDistanceSqToPoint(offset) < 1 and DiffAngle(bee.Transform:GetRotation(), away) < 5
end, 20)

local foe = B.dummy(0, 20)
bee.components.combat:SetTarget(foe)
B.expect("it lets go of a target far from the queen", function() return not bee.components.combat:HasTarget() end)
B.place(foe, 0, 8)
foe.components.combat:SetTarget(bee)
bee.components.combat:SetTarget(foe)
B.reach(bee, "BreakFormation/Priority/ChaseAndAttack", "it breaks formation for one near her")
B.event(foe, "attacked", "it stings")
Lab.out("for " .. 1e6 - foe.components.health.currenthealth)
B.reach(bee, "Dodge/RunAway", "and dodges until it can sting again")
B.place(foe, 0, 14)
Lab.run(1)
Lab.out("once chasing, it follows a little further: " .. tostring(bee.components.combat:TargetIs(foe)))

B.place(foe, 0, 30)
bee:FocusTarget(foe)
Lab.run(2)
Lab.out("it follows a focus target anywhere: " .. tostring(bee.components.combat:TargetIs(foe)))
Lab.out("at speed " .. bee.components.locomotor.walkspeed)

bee.components.hauntable:Panic(2)
B.reach(bee, "^Priority/Panic/Panic", "haunted, it panics")

bee.panic_electric_field = { fences = { B.marker(bee:GetPosition().x - 1, bee:GetPosition().z) } }
bee:PushEvent("shocked_by_new_field", bee.panic_electric_field)
B.reach(bee, "AvoidElectricFence/AvoidElectricFence", "shocked, it flees the fence")
Lab.out("and drops its target: " .. tostring(not bee.components.combat:HasTarget()))
