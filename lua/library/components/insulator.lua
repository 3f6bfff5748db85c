local Kit = require("util/componentkit")

---@class Insulator
---@field type string the season that it protects in
local Insulator = Class(function(self, inst)
    self.inst = inst
    self.insulation, self.type = 0, SEASONS.WINTER
end)

Kit.setters(Insulator, { SetInsulation = "insulation" })
Kit.getters(Insulator, { GetType = "type" })

function Insulator:SetSummer() self.type = SEASONS.SUMMER end
function Insulator:SetWinter() self.type = SEASONS.WINTER end
function Insulator:IsType(type) return self.type == type end

---@return number insulation, string season
function Insulator:GetInsulation() return self.insulation, self:GetType() end

return Insulator
