local Replica = require("components/shared/replica")

---@class HungerReplica
local Hunger = Class(Replica.of_player)
Replica.attachable(Hunger)

Hunger.SetCurrent = Replica.meter("currenthunger")
Hunger.SetMax = Replica.meter("maxhunger")
Hunger.Max = Replica.reader("hunger", "max", "maxhunger", 100)
Hunger.GetCurrent = Replica.reader("hunger", "current", "currenthunger", 100)
Hunger.GetPercent = Replica.reader("hunger", "GetPercent", function(net)
    return net.currenthunger:value() / net.maxhunger:value()
end, 1)
Hunger.IsStarving = Replica.reader("hunger", "IsStarving", function(net)
    return net.currenthunger:value() <= 0
end, false)

return Hunger
