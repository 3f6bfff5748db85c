local Interface = require("gameonly/interface")
local EquipSlot = require("widgets/equipslot")
local Image = require("widgets/image")
local InvSlot = require("widgets/invslot")
local ItemTile = require("widgets/itemtile")
local Parts = require("ui/parts")
local Widget = require("widgets/widget")

local ATLAS = "images/hud.xml"
local EVENTS = {
    itemget = function(self, data) self:OnItemGet(data.item, self.inv[data.slot or false]) end,
    itemlose = function(self, data) self:OnItemLose(self.inv[data.slot or false]) end,
    equip = function(self, data) self:OnItemEquip(data.item, data.eslot) end,
    unequip = function(self, data) self:OnItemUnequip(data.item, data.eslot) end,
    newactiveitem = function(self, data) self:OnNewActiveItem(data.item) end,
    refreshinventory = function(self) self:Refresh() end,
}

--- The row of item and equipment slots.
---@class InventoryBar : Widget
local Inv = Interface.class("widgets/inventorybar", function(self, owner)
    Widget._ctor(self, "Inventory")
    self.owner, self.open = owner, false
    self.inv, self.backpackinv, self.equip, self.equipslotinfo = {}, {}, {}, {}
    Parts.Groups(self, self, "root")
    Parts.Groups(self, self.root, "toprow bottomrow hand_inv actionstring")
    self.bg = self.root:AddChild(Image(ATLAS, "inventory_bg.tex"))
    self.bgcover = self.root:AddChild(Image(ATLAS, "inventory_bg_cover.tex"))
    self:AddEquipSlot(EQUIPSLOTS.HANDS, ATLAS, "equip_slot.tex")
    self:AddEquipSlot(EQUIPSLOTS.BODY, ATLAS, "equip_slot_body.tex")
    self:AddEquipSlot(EQUIPSLOTS.HEAD, ATLAS, "equip_slot_head.tex")
    for event, handler in pairs(EVENTS) do
        self.inst:ListenForEvent(event, function(_, data) handler(self, data) end, owner)
    end
    self:StartUpdating()
end)

local function show(slot, item)
    if slot ~= nil then slot:SetTile(item and ItemTile(item)) end
end

function Inv:OnItemGet(item, slot) show(slot, item) end
function Inv:OnItemLose(slot) show(slot, nil) end
function Inv:OnItemEquip(item, slot) show(self.equip[slot], item) end
function Inv:OnItemUnequip(item, slot) show(self.equip[slot or false], nil) end
function Inv:OpenControllerInventory() self.open = true end
function Inv:CloseControllerInventory() self.open = false end
function Inv:GetCursorItem() return self.active_slot and self.active_slot.tile and self.active_slot.tile.item end
function Inv:SelectDefaultSlot() self:SelectSlot(self.inv[1]) end

function Inv:GetCursorSlot()
    if self.active_slot ~= nil then return self.active_slot.num, self.active_slot.container end
end

function Inv:SelectSlot(slot)
    if slot == nil or slot == self.active_slot then return false end
    self.active_slot = slot
    return true
end

local function move_cursor(self, step)
    local index = table.reverselookup(self.inv, self.active_slot) or 1
    self:SelectSlot(self.inv[(index - 1 + step) % #self.inv + 1])
end

function Inv:CursorLeft() move_cursor(self, -1) end
function Inv:CursorRight() move_cursor(self, 1) end

function Inv:OnNewActiveItem(item)
    if self.hovertile ~= nil then self.hovertile:Kill() end
    self.hovertile = item and self.owner.HUD.controls.mousefollow:AddChild(ItemTile(item))
end

function Inv:AddEquipSlot(slot, atlas, image, sortkey)
    local info = { slot = slot, atlas = atlas, image = image, sortkey = sortkey or #self.equipslotinfo }
    table.insert(self.equipslotinfo, info)
    self.rebuild_pending = true
end

function Inv:Rebuild()
    local inventory = self.owner.replica.inventory
    self.toprow:KillAllChildren()
    self.inv, self.equip, self.active_slot, self.rebuild_pending = {}, {}, nil, nil
    for num = 1, inventory:GetNumSlots() do
        self.inv[num] = self.toprow:AddChild(InvSlot(num, ATLAS, "inv_slot.tex", self.owner, inventory))
    end
    for _, info in ipairs(self.equipslotinfo) do
        self.equip[info.slot] = self.toprow:AddChild(EquipSlot(info.slot, info.atlas, info.image, self.owner))
    end
    self:SelectDefaultSlot()
    self:Refresh()
end

function Inv:Refresh()
    local inventory = self.owner.replica.inventory
    for num, slot in ipairs(self.inv) do show(slot, inventory:GetItemInSlot(num)) end
    for name, slot in pairs(self.equip) do show(slot, inventory:GetEquippedItem(name)) end
end

function Inv:OnUpdate(dt)
    if self.rebuild_pending then self:Rebuild() end
end

require("gameonly/parts").of_widget("widgets/inventorybar", Inv, [[
    actionstringbody actionstringtitle hudcompass inspectcontrol openhint
]])

return Inv
