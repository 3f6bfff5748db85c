local Interface = require("gameonly/interface")
local ItemSlot = require("widgets/itemslot")

---@class EquipSlot : ItemSlot
local EquipSlot = Interface.class("widgets/equipslot", function(self, equipslot, atlas, bgim, owner)
    ItemSlot._ctor(self, atlas, bgim, owner)
    self.equipslot = equipslot
end)

function EquipSlot:Click()
    local inventory = self.owner.replica.inventory
    local held = inventory:GetActiveItem()
    if held == nil then
        if self.tile ~= nil then inventory:TakeActiveItemFromEquipSlot(self.equipslot) end
    elseif held.replica.equippable ~= nil and held.replica.equippable:EquipSlot() == self.equipslot then
        inventory[self.tile ~= nil and "SwapEquipWithActiveItem" or "EquipActiveItem"](inventory)
    end
end

function EquipSlot:OnControl(control, down)
    if not down or control ~= CONTROL_ACCEPT and control ~= CONTROL_SECONDARY then return false end
    if control == CONTROL_ACCEPT then
        self:Click()
    elseif self.tile ~= nil then
        self.owner.replica.inventory:UseItemFromInvTile(self.tile.item)
    end
    return true
end

return EquipSlot
