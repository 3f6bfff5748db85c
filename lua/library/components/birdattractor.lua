local SourceModifierList = require("util/sourcemodifierlist")

--- Changes how many birds land near a player, and how often.
---@class BirdAttractor
local BirdAttractor = Class(function(self, inst)
    self.inst = inst
    self.spawnmodifier = SourceModifierList(inst, 0, SourceModifierList.additive)
end)

function BirdAttractor:GetDebugString()
    return "extra birds: " .. self.spawnmodifier:CalculateModifierFromKey("maxbirds")
end

return BirdAttractor
