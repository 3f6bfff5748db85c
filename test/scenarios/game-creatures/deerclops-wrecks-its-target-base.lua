-- library: game
local chest = Lab.spawn("treasurechest", 30, 0)
local deerclops = Lab.spawn("deerclops", 0, 0)
Lab.season("winter")
deerclops.components.knownlocations:RememberLocation("targetbase", chest:GetPosition())

Lab.wait(function() return deerclops:IsNear(chest, 10) end, 60, "the walk to the base")
Lab.out("it walks to the base")
Lab.wait(function() return not chest:IsValid() end, 60, "the blow")
Lab.out("the chest is wrecked in state " .. deerclops.sg.currentstate.name)
Lab.out("boards are left: " .. tostring(Lab.find("boards") ~= nil))
