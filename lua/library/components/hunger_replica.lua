local Classified = require("util/classifiedreplica")

---@class HungerReplica
local Hunger = Class(Classified.init)
Classified.attachable(Hunger)

Hunger.SetCurrent = Classified.meter("currenthunger")
Hunger.SetMax = Classified.meter("maxhunger")
Hunger.Max = Classified.reader("hunger", "max", "maxhunger", 100)
Hunger.GetCurrent = Classified.reader("hunger", "current", "currenthunger", 100)
Hunger.GetPercent = Classified.reader("hunger", "GetPercent", function(net)
    return net.currenthunger:value() / net.maxhunger:value()
end, 1)
Hunger.IsStarving = Classified.reader("hunger", "IsStarving", function(net)
    return net.currenthunger:value() <= 0
end, false)

return Hunger
