local EquipSlot = require("equipslotutil")
local Replica = require("components/shared/replica")

---@class EquippableReplica
local Equippable = Class(function(self, inst)
    self.inst = inst
    self._equipslot = (EquipSlot.Count() <= 7 and net_tinybyte or net_smallbyte)(inst.GUID, "equippable._equipslot")
    self._preventunequipping = net_bool(inst.GUID, "equippable._preventunequipping")
end)

local client = {}

function client:IsEquipped()
    return ThePlayer ~= nil and ThePlayer.replica.inventory:GetEquippedItem(self:EquipSlot()) == self.inst
end

function client:IsRestricted(target)
    local tag = self.inst.replica.inventoryitem and self.inst.replica.inventoryitem:GetEquipRestrictedTag()
    return tag ~= nil and target:HasTag("player") and not target:HasTag(tag)
end

Replica.forward(Equippable, "equippable", client)

function Equippable:SetEquipSlot(eslot) self._equipslot:set(EquipSlot.ToID(eslot)) end
function Equippable:EquipSlot() return EquipSlot.FromID(self._equipslot:value()) end
function Equippable:SetPreventUnequipping(shouldprevent) self._preventunequipping:set(shouldprevent or false) end
function Equippable:ShouldPreventUnequipping() return self._preventunequipping:value() end

return Equippable
