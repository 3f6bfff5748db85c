local EquipSlot = require("equipslotutil")
local Replica = require("components/shared/replica")

---@class EquippableReplica
local Equippable = Class(function(self, inst)
    self.inst = inst
    self._equipslot = (EquipSlot.Count() <= 7 and net_tinybyte or net_smallbyte)(inst.GUID, "equippable._equipslot")
    self._preventunequipping = net_bool(inst.GUID, "equippable._preventunequipping")
end)

Replica.forward(Equippable, "equippable", { "IsEquipped", "IsRestricted" }, false)

function Equippable:SetEquipSlot(eslot) self._equipslot:set(EquipSlot.ToID(eslot)) end
function Equippable:EquipSlot() return EquipSlot.FromID(self._equipslot:value()) end
function Equippable:SetPreventUnequipping(shouldprevent) self._preventunequipping:set(shouldprevent or false) end
function Equippable:ShouldPreventUnequipping() return self._preventunequipping:value() end

return Equippable
