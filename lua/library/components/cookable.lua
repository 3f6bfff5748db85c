local Kit = require("util/componentkit")

---@class Cookable
---@field product string|fun(item: table, cooker: table, chef: table): string
local Cookable = Class(function(self, inst)
    self.inst = inst
    inst:AddTag("cookable")
end)

Kit.setters(Cookable, { SetOnCookedFn = "oncooked" })
Cookable.OnRemoveFromEntity = Kit.untag("cookable")

---Cooking halves the spoilage.
---@return table? product
function Cookable:Cook(cooker, chef)
    local inst = self.inst
    Kit.call(self.oncooked, inst, cooker, chef)
    local product = self.product and SpawnPrefab(FunctionOrValue(self.product, inst, cooker, chef))
    if product and product.components.perishable and inst.components.perishable
        and not inst:HasTag("smallcreature") then
        product.components.perishable:SetPercent((1 + inst.components.perishable:GetPercent()) / 2)
    end
    return product
end

return Cookable
