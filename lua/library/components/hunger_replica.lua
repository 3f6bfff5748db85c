local classified = require("util/classifiedreplica")

---@class HungerReplica
local Hunger = Class(classified.init)
classified.attachable(Hunger)

Hunger.SetCurrent = classified.meter("currenthunger")
Hunger.SetMax = classified.meter("maxhunger")
Hunger.Max = classified.reader("hunger", "max", "maxhunger", 100)
Hunger.GetCurrent = classified.reader("hunger", "current", "currenthunger", 100)
Hunger.GetPercent = classified.reader("hunger", "GetPercent", function(net)
    return net.currenthunger:value() / net.maxhunger:value()
end, 1)
Hunger.IsStarving = classified.reader("hunger", "IsStarving", function(net)
    return net.currenthunger:value() <= 0
end, false)

return Hunger
