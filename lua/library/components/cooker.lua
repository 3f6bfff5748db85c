local Kit = require("util/componentkit")

---@class Cooker
local Cooker = Class(function(self, inst)
    self.inst = inst
    inst:AddTag("cooker")
end)

Cooker.OnRemoveFromEntity = Kit.untag("cooker")

---@return boolean
function Cooker:CanCook(item, chef)
    local parts, fueled = item and item.components, self.inst.components.fueled
    if parts == nil or parts.cookable == nil or fueled and fueled:IsEmpty() then return false end
    if parts.burnable and parts.burnable:IsBurning() or parts.projectile and parts.projectile:IsThrown() then
        return false
    end
    return not self.inst:HasTag("dangerouscooker") or chef:HasTag("expertchef")
end

---@return table? product
function Cooker:CookItem(item, chef)
    if not self:CanCook(item, chef) then return nil end
    local product, item_data = item.components.cookable:Cook(self.inst, chef), self.inst.components.inventoryitem
    Kit.call(self.oncookitem, item, product)
    local sound = (item_data and item_data:GetGrandOwner() or self.inst).SoundEmitter
    if sound then sound:PlaySound("dontstarve/wilson/cook") end
    Kit.call(self.oncookfn, self.inst, product, chef)
    item:Remove()
    return product
end

return Cooker
