local B = require("support/branches")

Lab.terrain("ocean", 8, -10, 12, 10)
local walker = Lab.spawn("chester", 0, 0)
walker:StopBrain()
walker.components.locomotor:GoToPoint(Vector3(22, 0, 0))
local widest = 0
B.expect("a walker gets past water", function()
    widest = math.max(widest, math.abs(walker:GetPosition().z))
    return walker:GetDistanceSqToPoint(22, 0, 0) < 0.1
end, 30)
Lab.out("by going round it: " .. tostring(widest > 10))

local locomotor, boots = walker.components.locomotor, B.marker(0, 0)
locomotor:SetExternalSpeedMultiplier(boots, "left", 2)
locomotor:SetExternalSpeedMultiplier(boots, "right", 1.5)
Lab.out(("boosted: walks %g, runs %g"):format(locomotor:GetWalkSpeed(), locomotor:GetRunSpeed()))
boots:Remove()
Lab.out(("with the source gone: walks %g"):format(locomotor:GetWalkSpeed()))

locomotor:SetFasterOnGroundTile(TheWorld.Map:GetTileAtPoint(22, 0, 0), true)
locomotor:UpdateGroundSpeedMultiplier()
Lab.out(("on its favourite turf: walks %g"):format(locomotor:GetWalkSpeed()))
