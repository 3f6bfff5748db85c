local Replica = require("components/shared/replica")

local function mirror_to_classified(inst, classified)
    inst:ListenForEvent("newactiveitem", function(_, data) classified:SetActiveItem(data.item) end)
    inst:ListenForEvent("itemget", function(_, data) classified:SetSlotItem(data.slot, data.item, data.src_pos) end)
    inst:ListenForEvent("itemlose", function(_, data) classified:SetSlotItem(data.slot) end)
    inst:ListenForEvent("equip", function(_, data) classified:SetSlotEquip(data.eslot, data.item) end)
    inst:ListenForEvent("unequip", function(_, data) classified:SetSlotEquip(data.eslot) end)
end

---@class InventoryReplica
---@field classified table? only players have one
local Inventory = Class(function(self, inst)
    self.inst = inst
    if not inst:HasTag("player") then return end
    self.classified = Replica.spawn_classified(inst, "inventory_classified")
    mirror_to_classified(inst, self.classified)
    self.opentask = inst:DoStaticTaskInTime(0, function()
        self.opentask = nil
        if inst.components.inventory then inst.components.inventory:Open() end
    end)
end)

Replica.classified(Inventory)
Inventory.OnRemoveEntity = Replica.remove_classified

Replica.forward(Inventory, "inventory", {
    "AddAllOfActiveItemToSlot", "AddOneOfActiveItemToSlot", "CanTakeItemInSlot", "CastSpellBookFromInv",
    "ControllerUseItemOnItemFromInvTile", "ControllerUseItemOnSceneFromInvTile", "ControllerUseItemOnSelfFromInvTile",
    "DropItemFromInvTile", "EquipActionItem", "EquipActiveItem", "EquipHasTag", "FindItem", "GetActiveItem",
    "GetEquippedItem", "GetItemInSlot", "GetNumSlots", "GetOverflowContainer", "InspectItemFromInvTile",
    "MoveItemFromAllOfSlot", "MoveItemFromCountOfSlot", "MoveItemFromHalfOfSlot", "PutAllOfActiveItemInSlot",
    "PutOneOfActiveItemInSlot", "ReturnActiveItem", "SwapActiveItemWithSlot", "SwapEquipWithActiveItem",
    "TakeActiveItemFromAllOfSlot", "TakeActiveItemFromCountOfSlot", "TakeActiveItemFromEquipSlot",
    "TakeActiveItemFromHalfOfSlot", "UseItemFromInvTile",
})
Replica.forward(Inventory, "inventory", {
    "Has", "HasItemWithTag", "IgnoresCanGoInContainer", "IsFloaterHeld", "IsFull", "IsHeavyLifting", "IsHolding",
    "IsOpenedBy",
}, false)
Replica.forward(Inventory, "inventory", { "AcceptsStacks" }, true)

local function field(self, name)
    local inventory = self.inst.components.inventory
    return inventory and inventory[name]
end

function Inventory:GetItems() return field(self, "itemslots") or {} end
function Inventory:GetEquips() return field(self, "equipslots") or {} end
function Inventory:GetOpenContainers() return field(self, "opencontainers") end
function Inventory:IsVisible() return field(self, "isvisible") or false end

local function publish(self, name, value)
    if self.classified then self.classified[name]:set(value) end
end

function Inventory:SetHeavyLifting(heavylifting) publish(self, "heavylifting", heavylifting) end
function Inventory:SetFloaterHeld(floaterheld) publish(self, "floaterheld", floaterheld or false) end
function Inventory:OnShow() publish(self, "visible", true) end
function Inventory:OnHide() publish(self, "visible", false) end
function Inventory:OnOpen() self:OnShow() end

function Inventory:OnClose()
    if self.opentask then self.opentask:Cancel() end
    self.opentask = nil
    self:OnHide()
end

return Inventory
