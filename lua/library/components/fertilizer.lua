local Kit = require("util/componentkit")
local Stacks = require("components/shared/stacks")

---@class Fertilizer
---@field nutrients number[]
local Fertilizer = Class(function(self, inst)
    self.inst = inst
    self.fertilizervalue, self.soil_cycles, self.withered_cycles = 1, 1, 1
    self.fertilize_sound = "dontstarve/common/fertilize"
    self.nutrients = { 0, 0, 0 }
    inst:AddTag("fertilizer")
end)

---As in the game, the tag stays.
function Fertilizer:OnRemoveFromEntity() end

---Takes three numbers, or one list of them.
function Fertilizer:SetNutrients(nutrient1, nutrient2, nutrient3)
    self.nutrients = type(nutrient1) == "table" and { unpack(nutrient1, 1, 3) } or { nutrient1, nutrient2, nutrient3 }
end

function Fertilizer:OnApplied(doer, target)
    local uses = self.inst.components.finiteuses
    if uses then uses:Use() end
    local used_up = uses == nil or uses:GetUses() <= 0
    Kit.call(self.onappliedfn, self.inst, used_up, doer, target)
    if used_up then Stacks.split(self.inst):Remove() end
end

-- The game keeps these two for old mods; fertilizer no longer heals.
function Fertilizer:SetHealingAmount() end
function Fertilizer:Heal(target) return false end

return Fertilizer
