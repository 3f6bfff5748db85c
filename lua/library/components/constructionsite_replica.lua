---@class ConstructionSiteReplica
local ConstructionSite = Class(function(self, inst)
    self.inst = inst
    self._enabled = net_bool(inst.GUID, "constructionsite._enabled")
    self._builder, self._counts = nil, {}
end)

function ConstructionSite:SetEnabled(enabled) self._enabled:set(enabled) end
function ConstructionSite:SetBuilder(builder) self._builder = builder end
function ConstructionSite:SetSlotCount(slot, count) self._counts[slot] = count end
---@return boolean
function ConstructionSite:IsEnabled() return self._enabled:value() end
---@type fun(self: ConstructionSiteReplica, guy: EntityScript?): boolean
function ConstructionSite:IsBuilder(guy) return guy ~= nil and self._builder == guy end
---@type fun(self: ConstructionSiteReplica, slot: integer): integer
function ConstructionSite:GetSlotCount(slot) return self._counts[slot] or 0 end
---@return Ingredient[]
function ConstructionSite:GetIngredients() return CONSTRUCTION_PLANS[self.inst.prefab] or {} end

return ConstructionSite
