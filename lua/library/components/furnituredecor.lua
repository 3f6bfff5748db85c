---An item that can stand on a table.
---@class FurnitureDecor
local FurnitureDecor = Class(function(self, inst)
    self.inst = inst
    self.enabled, self.decor_animation = true, "idle"
end, nil, {
    enabled = function(self, enabled) self.inst:AddOrRemoveTag("furnituredecor", enabled) end,
})

function FurnitureDecor:OnRemoveFromEntity() self.inst:RemoveTag("furnituredecor") end
---@param enabled boolean
function FurnitureDecor:SetEnabled(enabled) self.enabled = enabled end
---@return boolean
function FurnitureDecor:IsOnFurniture() return self.on_furniture == true end

---@param furniture EntityScript
function FurnitureDecor:PutOnFurniture(furniture)
    self.on_furniture = true
    if self.onputonfurniture then self.onputonfurniture(self.inst, furniture) end
end

---@param furniture EntityScript
function FurnitureDecor:TakeOffFurniture(furniture)
    self.on_furniture = nil
    if self.ontakeofffurniture then self.ontakeofffurniture(self.inst, furniture) end
end

return FurnitureDecor
